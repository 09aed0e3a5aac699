using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>
/// A frame of temperatures from the core, as a TIFF. It holds a whole frame, so it is built only when it is needed.
/// </summary>
internal sealed class ThermalShot : Shot
{
    // A write to flash or to the host holds up the loop for about this long a piece: 57 ms, and 89 ms at 115200.
    private const int StoredPieceBytes = 4096;
    private const int SentPieceBytes = 1024;

    // A turn of the loop costs more than a piece to a quick medium, so a step takes as many as fit this time.
    private const int StepMs = 20;
    private const int PartBytes = StillReader.MaxPartBytes;

    private readonly Geotagger _geotagger;
    private readonly IClock _clock;
    private readonly Geotag _tag = new();
    private readonly ThermalTiff _tiff;
    private readonly byte[] _scratch = new byte[PartBytes];
    private readonly byte[][] _parts;
    private StillReader _reader;
    private int _pieceBytes;
    private int _position;
    private bool _hasHeader;

    public ThermalShot(StillReader reader, ImageStore? store, Geotagger geotagger, IClock clock)
        : base(store)
    {
        _reader = reader;
        _geotagger = geotagger;
        _clock = clock;
        _tiff = new ThermalTiff(reader.Width, reader.Height, reader.CountsPerKelvin);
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
    public Status Capture(StillReader reader, ISpiBus bus, IImageSink? target)
    {
        Reset(target);
        _reader = reader;
        _pieceBytes = target == null ? StoredPieceBytes : SentPieceBytes;
        _position = 0;
        _hasHeader = false;
        Status status = reader.Read(bus, _parts, _scratch);
        TakenAtMs = _clock.NowMs;
        _tag.CopyFrom(_geotagger.Now());
        return status;
    }

    protected override Progress Transfer(out Status status)
    {
        int frameBytes = _reader.FrameBytes;
        int startMs = _clock.NowMs;
        for (status = Result; status == Status.Ok && _position < frameBytes;)
        {
            if (_clock.MsSince(startMs) >= StepMs)
            {
                return Progress.Advanced;
            }

            status = _hasHeader ? PutPiece(Numbers.Min(_pieceBytes, frameBytes - _position)) : PutHeader();
        }

        return Progress.Finished;
    }

    private Status PutHeader()
    {
        StillReader reader = _reader;
        _hasHeader = true;
        _geotagger.AtFreeze.CopyFrom(_tag);
        _tiff.Write(reader.EmissivityThousandths, reader.IsHighGain, _tag);
        Status status = Open(ThermalTiff.HeaderBytes + reader.FrameBytes);
        return status == Status.Ok ? SumAndPut(_tiff.Bytes, 0, ThermalTiff.HeaderBytes) : status;
    }

    private Status PutPiece(int count)
    {
        int position = _position;
        _position += count;
        return SumAndPut(_parts[position / PartBytes], position % PartBytes, count);
    }
}
