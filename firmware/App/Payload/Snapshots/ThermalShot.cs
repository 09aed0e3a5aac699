using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>
/// A frame of temperatures from the core, as a TIFF. It holds a whole frame, so it is built only when it is needed.
/// </summary>
internal sealed class ThermalShot : Shot
{
    // A write to flash or to the host holds up the loop for about this long a piece: 57 ms, and 178 ms at 115200.
    private const int StoredPieceBytes = 4096;
    private const int SentPieceBytes = 2048;
    private const int PartBytes = StillReader.MaxPartBytes;

    private readonly Geotagger _geotagger;
    private readonly Geotag _tag = new();
    private readonly ThermalTiff _tiff = new();
    private readonly byte[] _scratch = new byte[PartBytes];
    private readonly byte[][] _parts;
    private StillReader _reader;
    private int _pieceBytes;
    private int _position;
    private bool _hasHeader;

    public ThermalShot(StillReader reader, ImageStore? store, Geotagger geotagger)
        : base(store)
    {
        _reader = reader;
        _geotagger = geotagger;
        _parts = new byte[(reader.FrameBytes + PartBytes - 1) / PartBytes][];
        for (int index = 0; index < _parts.Length; index++)
        {
            _parts[index] = new byte[PartBytes];
        }
    }

    public override string Extension => ImageName.Tiff;

    public int MinCentiCelsius => _reader.MinCentiCelsius;

    public int MaxCentiCelsius => _reader.MaxCentiCelsius;

    /// <summary>Reads a frame into memory, where it waits for <see cref="Shot.Advance"/>.</summary>
    public Status Capture(StillReader reader, ISpiBus bus, IImageSink? target, IClock clock)
    {
        Reset(target);
        _reader = reader;
        _pieceBytes = target == null ? StoredPieceBytes : SentPieceBytes;
        _position = 0;
        _hasHeader = false;
        Status status = reader.Read(bus, _parts, _scratch);
        TakenAtMs = clock.NowMs;
        _tag.CopyFrom(_geotagger.Now());
        return status;
    }

    protected override Progress Transfer(out Status status)
    {
        status = Result;
        if (status == Status.Ok)
        {
            status = _hasHeader ? PutPiece() : PutHeader();
        }

        return status == Status.Ok && _position < _reader.FrameBytes ? Progress.Advanced : Progress.Finished;
    }

    private Status PutHeader()
    {
        StillReader reader = _reader;
        _hasHeader = true;
        _geotagger.AtFreeze.CopyFrom(_tag);
        _tiff.Write(reader.Width, reader.Height, reader.CountsPerKelvin, reader.EmissivityThousandths, reader.IsHighGain, _tag);
        Status status = Open(ThermalTiff.HeaderBytes + reader.FrameBytes);
        return status == Status.Ok ? SumAndPut(_tiff.Bytes, 0, ThermalTiff.HeaderBytes) : status;
    }

    private Status PutPiece()
    {
        int position = _position;
        int count = Numbers.Min(_pieceBytes, _reader.FrameBytes - position);
        _position += count;
        return SumAndPut(_parts[position / PartBytes], position % PartBytes, count);
    }
}
