using System;

namespace ThermalBridge.Astir2;

/// <summary>The graphics overlay's size and timing, and the crosshair that we draw in it.</summary>
internal sealed class Overlay
{
    public const int MaxWidth = 720;
    public const int MaxHeight = 576;
    public const int Unknown = -1;

    private const int Transparent = 0xFF;
    private const int SelfInverting = 0xFE;

    // With this arm the crosshair fits one packet wherever it lies between two aligned columns.
    private const int ArmPixels = 12;
    private const int Bt656Only = 0x02;
    private const int CentredBt656Only = 0x0E;

    private readonly Astir2Core _core;
    private readonly SpiLink _link;
    private int _switchedMs;
    private int _videoOutput;
    private bool _isHiddenBufferClear;
    private int _reticleX = Unknown;
    private int _reticleY;

    public Overlay(Astir2Core core, SpiLink link)
    {
        _core = core;
        _link = link;
        _switchedMs = link.Clock.NowMs - Astir2Core.FrameMs - 1;
    }

    /// <summary>1 if the crosshair is shown, 0 if it is not, or <see cref="Unknown"/>.</summary>
    public int Reticle { get; private set; } = Unknown;

    /// <summary>Whether the crosshair was last asked to show, even if that failed halfway.</summary>
    public bool IsReticleWanted { get; private set; }

    public int ReticleX => _reticleX == Unknown ? _core.SensorWidth / 2 : _reticleX;

    public int ReticleY => _reticleX == Unknown ? _core.SensorHeight / 2 : _reticleY;

    /// <summary>
    /// The buffer's width, as <see cref="Prepare"/> last learnt it. In doubt it is the smaller, which fits either way.
    /// </summary>
    public int Width => _videoOutput is Bt656Only or CentredBt656Only ? MaxWidth : Astir2Core.LargeWidth;

    public int Height => Width == MaxWidth ? MaxHeight : Astir2Core.LargeHeight;

    /// <summary>
    /// Learns the buffer's size, which follows the video output, and waits until the last switch has cleared it.
    /// </summary>
    public Status Prepare()
    {
        _isHiddenBufferClear = false;
        Status status = _link.Read(Register.VideoOutput, 1, out _videoOutput);
        AwaitSwitch();
        return status;
    }

    public void Forget()
    {
        Disturb(Register.Overlay);
        _reticleX = Unknown;
    }

    /// <summary>Called when one of the overlay's registers may have changed.</summary>
    public void Disturb(int address)
    {
        _isHiddenBufferClear = false;
        if (address == Register.Overlay)
        {
            Reticle = Unknown;
            IsReticleWanted = false;
            _switchedMs = _link.Clock.NowMs;
        }
    }

    /// <summary>Two switches within a frame could count as one.</summary>
    public void AwaitSwitch() => _link.Clock.WaitSince(_switchedMs, Astir2Core.FrameMs);

    public Status HideReticle()
    {
        Status status = _core.Set(Astir2Command.Overlay, 0);
        Reticle = status == Status.Ok ? 0 : Unknown;
        return status;
    }

    public Status MoveReticle(int x, int y)
    {
        Status status = IsReticleWanted ? ShowReticle(x, y) : _link.Confirm();
        if (status == Status.Ok)
        {
            _reticleX = x;
            _reticleY = y;
        }

        return status;
    }

    /// <summary>Shows the crosshair, and nothing else, over a pixel of the sensor.</summary>
    public Status ShowReticle(int x, int y)
    {
        bool hasOwnColor = _core.Get(Astir2Command.OverlayClearColor, out int color) == Status.Ok && color != Transparent;
        Status status = Status.Ok;
        if (!_isHiddenBufferClear)
        {
            status = _core.Set(Astir2Command.OverlayClearColor, Transparent);
            status = status == Status.Ok ? _core.Do(Astir2Command.SwitchOverlay, 0) : status;
        }

        // The user's clear colour goes back once ours has done its work.
        status = status == Status.Ok ? Prepare() : status;
        status = status == Status.Ok && hasOwnColor ? _core.Set(Astir2Command.OverlayClearColor, color) : status;
        status = status == Status.Ok ? Draw(Place(x, _core.SensorWidth, Width), Place(y, _core.SensorHeight, Height)) : status;
        status = status == Status.Ok ? _core.Do(Astir2Command.SwitchOverlay, Register.OverlayShow) : status;
        _isHiddenBufferClear = status == Status.Ok && !hasOwnColor;
        IsReticleWanted = true;
        Reticle = status == Status.Ok ? 1 : Unknown;
        return status;
    }

    private static int Before(int centre) => centre > ArmPixels ? centre - ArmPixels : 0;

    private static int After(int centre, int size) => centre + ArmPixels < size ? centre + ArmPixels : size - 1;

    private int Place(int pixel, int sensorSize, int size) =>
        _videoOutput == CentredBt656Only ? pixel + ((size - sensorSize) / 2) : ((2 * pixel) + 1) * size / (2 * sensorSize);

    private Status Draw(int x, int y)
    {
        Status status = _link.BeginMemoryWrite(CoreMemory.Overlay, 0);
        if (status != Status.Ok)
        {
            return status;
        }

        int right = After(x, Width);
        int top = Before(y);
        int left = Before(x) & -CoreMemory.Alignment;
        int width = (right - left + CoreMemory.Alignment) & -CoreMemory.Alignment;
        int count = width * (After(y, Height) - top + 1);

        // The first row, doubled until it fills the window, makes the upright.
        byte[] packet = _link.Port.Request;
        for (int column = 0; column < width; column++)
        {
            packet[SpiPort.HeaderBytes + column] = (byte)(left + column == x ? SelfInverting : Transparent);
        }

        for (int done = width; done < count; done *= 2)
        {
            Array.Copy(packet, SpiPort.HeaderBytes, packet, SpiPort.HeaderBytes + done, Numbers.Min(done, count - done));
        }

        for (int column = Before(x); column <= right; column++)
        {
            packet[SpiPort.HeaderBytes + ((y - top) * width) + column - left] = SelfInverting;
        }

        _link.SetWindow(SpiLink.NewWindow, left, top, width, Width);
        return _link.EndMemoryWrite(count, false);
    }
}
