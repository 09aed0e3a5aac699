using System;

namespace ThermalBridge.Vdcmd;

/// <summary>Whole frames of temperatures from an ASIC_2121W, over SPI.</summary>
internal sealed class VdcmdStills : StillReader
{
    private const int FrameCountsPerKelvin = 64;
    private const int FullEmissivity = 128;

    // The first byte on MOSI.
    private const byte NewFrame = 0xAA;
    private const byte MorePixels = 0x55;

    // A new frame opens with dummy bytes and its header. These are offsets in that transfer.
    private const int Header = 480;
    private const int Flags = Header;
    private const int IsShutterOpen = Header + 4;
    private const int DetectorTemperature = Header + 5;
    private const int Gain = Header + 9;
    private const int IsFrozen = Header + 12;
    private const int OpeningBytes = Header + 32;
    private const int ValidBit = 1;

    // Frames that were on their way through the chip still come from the former source.
    private const int SettleMs = 3 * VdcmdVideo.FrameMs;

    // Short enough that a dead core, with the attempt to put its source back, ends within two seconds.
    private const int NoSignalMs = 800;

    private readonly VdcmdCore _core;
    private readonly VdcmdLink _link;
    private readonly VdcmdRows _rows;
    private readonly VdcmdScene _scene;

    public VdcmdStills(VdcmdCore core, VdcmdLink link, VdcmdRows rows, VdcmdScene scene)
        : base(VdcmdTable.SmallWidth, VdcmdTable.SmallHeight, FrameCountsPerKelvin)
    {
        _core = core;
        _link = link;
        _rows = rows;
        _scene = scene;
    }

    /// <summary>Why the video, as far as the driver knows it, gives no stills.</summary>
    public VdcmdFault Obstacle
    {
        get
        {
            VdcmdVideo video = _core.Video;
            if (video.IsStopped || video.ShowsTestImage || _core.SensorWidth != Width || _core.SensorHeight != Height)
            {
                return VdcmdFault.NoStillsInFormat;
            }

            return video.IsOnDvp ? VdcmdFault.NoStillsOnDvp : VdcmdFault.None;
        }
    }

    public override Status Read(ISpiBus bus, byte[][] parts, byte[] scratch)
    {
        VdcmdFault fault = CanHoldFrame(parts, scratch) ? Obstacle : VdcmdFault.UnfitBuffers;
        if (fault == VdcmdFault.None)
        {
            fault = _link.AwaitIdle();
        }

        if (fault != VdcmdFault.None)
        {
            return _core.Conclude(fault);
        }

        VdcmdFault returned;
        try
        {
            fault = _link.Witness.HasRestarted ? VdcmdFault.Restarted : Take(bus, parts, scratch);
        }
        finally
        {
            // A core that does not hear this gets its source back at the next ping.
            returned = _core.Video.ReturnSource();
        }

        // What went wrong on I2C explains what went wrong on SPI.
        if (returned != VdcmdFault.None)
        {
            fault = returned;
        }

        return _core.Conclude(fault != VdcmdFault.None && _link.Witness.HasRestarted ? VdcmdFault.Restarted : fault);
    }

    private static VdcmdFault JudgeHeader(byte[] opening)
    {
        // An open line reads as all ones or as noise, and one that is pulled down as zeros.
        bool hasFlags = (opening[IsShutterOpen] | opening[Gain] | opening[IsFrozen]) <= 1;
        if (!hasFlags || (opening[Flags] | opening[DetectorTemperature] | opening[DetectorTemperature + 1]) == 0)
        {
            return VdcmdFault.EmptyBus;
        }

        if ((opening[Flags] & ValidBit) == 0)
        {
            return VdcmdFault.FrameNotReady;
        }

        if (opening[IsShutterOpen] == 0)
        {
            return VdcmdFault.FrameBehindShutter;
        }

        return opening[IsFrozen] == 0 ? VdcmdFault.None : VdcmdFault.FrameNotReady;
    }

    private static int PatienceMs(VdcmdFault fault) => fault switch
    {
        VdcmdFault.FrameNotReady or VdcmdFault.FrameBehindShutter => VdcmdTable.ShutterMs,
        VdcmdFault.EmptyBus or VdcmdFault.FrameDamaged => NoSignalMs,
        _ => 0,
    };

    private VdcmdFault Take(ISpiBus bus, byte[][] parts, byte[] scratch)
    {
        IClock clock = _link.Clock;
        int emissivity = 0;
        VdcmdFault fault = _core.Video.BorrowSource(VdcmdRows.TemperatureSource);
        int switchedMs = clock.NowMs;
        if (fault == VdcmdFault.None)
        {
            fault = _rows.Read(VdcmdCommand.Emissivity, out emissivity);
        }

        if (fault != VdcmdFault.None)
        {
            return fault;
        }

        _ = bus.Open();
        Array.Clear(scratch, 0, scratch.Length);
        clock.WaitSince(switchedMs, SettleMs);
        while ((fault = ReadFrame(bus, parts, scratch, emissivity)) != VdcmdFault.None
            && clock.MsSince(switchedMs) < PatienceMs(fault))
        {
            _link.Diagnostics.CountRetry();
            clock.Wait(VdcmdVideo.FrameMs);
        }

        return fault;
    }

    private VdcmdFault ReadFrame(ISpiBus bus, byte[][] parts, byte[] scratch, int emissivity)
    {
        // From here to the last pixel nothing may use I2C, which can make the core misbehave.
        scratch[0] = NewFrame;
        bool isClocked = bus.Transfer(scratch, parts[0], OpeningBytes) == Status.Ok;
        VdcmdFault fault = isClocked ? JudgeHeader(parts[0]) : VdcmdFault.EmptyBus;
        bool isHighGain = parts[0][Gain] != 0;
        int lowest = int.MaxValue;
        int highest = 0;
        scratch[0] = MorePixels;
        for (int index = 0, left = FrameBytes; left > 0 && fault == VdcmdFault.None; index++)
        {
            byte[] part = parts[index];
            int count = Numbers.Min(part.Length, left);
            left -= count;
            fault = bus.Transfer(scratch, part, count) == Status.Ok ? VdcmdFault.None : VdcmdFault.EmptyBus;
            int lastPixel = part[count - 2] | (part[count - 1] << 8);
            lowest = Numbers.Min(lowest, lastPixel);
            highest = Numbers.Max(highest, lastPixel);
        }

        if (fault == VdcmdFault.None)
        {
            fault = _scene.Measure(VdcmdCommand.Frame);
        }

        return fault == VdcmdFault.None ? Accept(lowest, highest, emissivity, isHighGain) : fault;
    }

    /// <summary>
    /// There is no checksum, so the last pixel of each transfer is held against the extremes that the core has just measured.
    /// The bounds let a scene change, but not zeros or YUV pass.
    /// </summary>
    private VdcmdFault Accept(int lowestPixel, int highestPixel, int emissivity, bool isHighGain)
    {
        const int Finer = FrameCountsPerKelvin / VdcmdScene.CountsPerKelvin;
        int min = _link.ReplyAt(VdcmdScene.Min);
        int max = _link.ReplyAt(VdcmdScene.Max);
        if (lowestPixel / Finer < min / 2 || highestPixel / Finer > max + (max / 4))
        {
            _link.Diagnostics.CountCorruptFrame();
            return VdcmdFault.FrameDamaged;
        }

        MinCentiCelsius = VdcmdScene.ToCentiCelsius(min);
        MaxCentiCelsius = VdcmdScene.ToCentiCelsius(max);
        EmissivityThousandths = ((emissivity * 1000) + (FullEmissivity / 2)) / FullEmissivity;
        IsHighGain = isHighGain;
        return VdcmdFault.None;
    }
}
