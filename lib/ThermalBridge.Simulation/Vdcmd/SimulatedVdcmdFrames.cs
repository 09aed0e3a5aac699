using System;

namespace ThermalBridge.Simulation;

/// <summary>The SPI video port of a simulated ASIC_2121W. Each transfer is one pulse of its chip select.</summary>
internal sealed class SimulatedVdcmdFrames : ISpiBus
{
    private const int NewFrame = 0xAA;
    private const int MorePixels = 0x55;
    private const int DummyBytes = 480;
    private const int OpeningBytes = DummyBytes + 32;
    private const int MaxTransferBytes = 16384;
    private const int NoFrame = -1;
    private const int FrameUs = 40_000;

    // Eight clocks at 20 MHz.
    private const int ByteNs = 400;

    // The frames count in 1/64 K, the scene in 1/16 K.
    private const int FrameCountsPerSceneCount = 4;

    // What frames hold that are not the scene's temperatures: grey YUV, or 27 °C, which a careless reader takes for a picture.
    private const int GreyYuv = 0x8080;
    private const int FlatCounts = 19210;

    private readonly SimulatedVdcmd _core;
    private readonly ISimulationTime _time;
    private readonly byte[] _opening = new byte[OpeningBytes];

    // Every row is a window on this, since the scene's gradient depends on x + y alone.
    private readonly byte[] _diagonal;
    private int _position = NoFrame;
    private int _spotOffset;
    private int _spotCounts;
    private bool _isOpen;

    public SimulatedVdcmdFrames(SimulatedVdcmd core, ISimulationTime time)
    {
        _core = core;
        _time = time;
        _diagonal = new byte[(core.Scene.Width + core.Scene.Height) * sizeof(ushort)];
    }

    public string Name { get; } = "simulated SPI";

    /// <summary>How many of the next frames are marked invalid.</summary>
    public int InvalidFrames { get; set; }

    /// <summary>How many of the next frames are marked frozen.</summary>
    public int FrozenFrames { get; set; }

    /// <summary>How many of the next frames are taken behind the automatic shutter.</summary>
    public int ShutteredFrames { get; set; }

    /// <summary>Nothing reaches the core, and MISO reads as <see cref="IdleByte"/>.</summary>
    public bool IsUnplugged { get; set; }

    /// <summary>What MISO reads as while the core does not drive it.</summary>
    public byte IdleByte { get; set; }

    /// <summary>Counts transfers down. The one that takes it to 0 unplugs the bus first.</summary>
    public int TransfersUntilUnplugged { get; set; }

    public int Transfers { get; private set; }

    public bool Open()
    {
        bool wasOpen = _isOpen;
        _isOpen = true;
        return !wasOpen;
    }

    public Status Transfer(byte[] send, byte[] receive, int count)
    {
        Transfers++;
        IsUnplugged |= TransfersUntilUnplugged > 0 && --TransfersUntilUnplugged == 0;
        bool isServed = !IsUnplugged && _core.IsRunning && _core.StreamsOnSpi;
        bool isLegal = _isOpen && send != receive && count > 0 && count <= MaxTransferBytes
            && (send[0] == NewFrame || (send[0] == MorePixels && (_position != NoFrame || !isServed)));
        if (!isLegal)
        {
            _core.CountViolation();
        }

        if (isServed && isLegal)
        {
            if (send[0] == NewFrame)
            {
                BeginFrame();
            }

            Serve(receive, count);
        }
        else
        {
            for (int index = 0; index < count; index++)
            {
                receive[index] = IdleByte;
            }
        }

        _time.BlockUntil(_time.NowUs + ((long)count * ByteNs / 1000));
        return Status.Ok;
    }

    /// <summary>I2C was used, so the frame that was being read cannot be continued.</summary>
    public void Interrupt() => _position = NoFrame;

    private static void PutPixel(byte[] bytes, int offset, int counts)
    {
        bytes[offset] = (byte)counts;
        bytes[offset + 1] = (byte)(counts >> 8);
    }

    private void BeginFrame()
    {
        bool isValid = InvalidFrames == 0 && _core.IsWarm;
        bool isFrozen = FrozenFrames > 0;
        bool isOpen = ShutteredFrames == 0 && !_core.IsShutterClosed;
        InvalidFrames -= InvalidFrames > 0 ? 1 : 0;
        FrozenFrames -= FrozenFrames > 0 ? 1 : 0;
        ShutteredFrames -= ShutteredFrames > 0 ? 1 : 0;

        _opening[DummyBytes] = (byte)(isValid ? 1 : 0);
        PutPixel(_opening, DummyBytes + 2, (int)(_time.NowUs / FrameUs));
        _opening[DummyBytes + 4] = (byte)(isOpen ? 1 : 0);
        PutPixel(_opening, DummyBytes + 5, SimulatedVdcmd.DetectorCounts);
        _opening[DummyBytes + 9] = (byte)(_core.IsHighGain ? 1 : 0);
        _opening[DummyBytes + 10] = 1;
        _opening[DummyBytes + 12] = (byte)(isFrozen ? 1 : 0);
        _position = 0;
        Expose(isValid && isOpen && !isFrozen && !_core.ShowsTestImage);
    }

    private void Expose(bool seesScene)
    {
        SyntheticScene scene = _core.Scene;
        bool isTemperature = _core.SourceOnOutput == SimulatedVdcmd.TemperatureSource;
        int other = isTemperature ? FlatCounts : GreyYuv;
        seesScene &= isTemperature;
        for (int offset = 0; offset < _diagonal.Length; offset += sizeof(ushort))
        {
            int counts = SyntheticScene.Gradient(offset / sizeof(ushort)) * FrameCountsPerSceneCount;
            PutPixel(_diagonal, offset, seesScene ? counts : other);
        }

        _spotOffset = OpeningBytes + (((scene.SpotY * scene.Width) + scene.SpotX) * sizeof(ushort));
        int spotCounts = scene.SpotCounts * FrameCountsPerSceneCount;
        _spotCounts = seesScene ? spotCounts : other;
    }

    /// <summary>Copies a run at a time, since an interpreter is slow over single pixels. Zeros follow the frame.</summary>
    private void Serve(byte[] receive, int count)
    {
        int rowBytes = _core.Scene.Width * sizeof(ushort);
        int frameEnd = OpeningBytes + (rowBytes * _core.Scene.Height);
        int start = _position;
        int end = start + count;
        Array.Clear(receive, 0, count);
        while (_position < end && _position < frameEnd)
        {
            bool isOpening = _position < OpeningBytes;
            int row = (_position - OpeningBytes) / rowBytes;
            int column = (_position - OpeningBytes) % rowBytes;
            int run = isOpening ? OpeningBytes - _position : rowBytes - column;
            run = run < end - _position ? run : end - _position;
            int from = isOpening ? _position : (row * sizeof(ushort)) + column;
            Array.Copy(isOpening ? _opening : _diagonal, from, receive, _position - start, run);
            _position += run;
        }

        _position = end;
        for (int index = 0; index < sizeof(ushort); index++)
        {
            if (_spotOffset + index >= start && _spotOffset + index < end)
            {
                receive[_spotOffset + index - start] = (byte)(_spotCounts >> (8 * index));
            }
        }
    }
}
