using System;
using ThermalBridge.App.Storage;
using ThermalBridge.Vc0706;

namespace ThermalBridge.App.Payload;

/// <summary>Whether the board and the core can give a thermal still, and the memory for one.</summary>
internal sealed class StillSource
{
    private readonly ISpiBus? _bus;
    private readonly CoreSlot _core;
    private readonly Geotagger _geotagger;
    private readonly IClock _clock;

    /// <param name="bus">Null on a board without room for a frame.</param>
    public StillSource(ISpiBus? bus, CoreSlot core, Geotagger geotagger, IClock clock)
    {
        _bus = bus;
        _core = core;
        _geotagger = geotagger;
        _clock = clock;
    }

    /// <summary>Null until <see cref="Acquire"/> has first succeeded.</summary>
    public ThermalShot? Shot { get; private set; }

    /// <summary>As far as is known without talking to the core.</summary>
    public bool IsPossible => _bus != null && Reader != null;

    private StillReader? Reader =>
        _core.Core is ThermalCore core && core.OpenStills(out StillReader? reader) == Status.Ok ? reader : null;

    /// <summary>Sees to it that there are a core with frames and room for one.</summary>
    public Refusal Acquire(ImageStore? store)
    {
        Refusal refusal = _bus == null ? Refusal.NoFrameRoom : _core.Acquire();
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        if (Reader is not StillReader reader)
        {
            return Refusal.NoStills;
        }

        return Shot != null || TryBuild(reader, store) ? Refusal.None : Refusal.NoFrameRoom;
    }

    /// <summary>
    /// Reads a frame into <see cref="Shot"/>. If the core has been given up since it was acquired, that cancels it.
    /// </summary>
    public Status Capture(IImageSink? target) =>
        Reader is StillReader reader ? _core.Note(Shot!.Capture(reader, _bus!, target)) : Status.Cancelled;

    [AllocatesOnce]
    private bool TryBuild(StillReader reader, ImageStore? store)
    {
        try
        {
            Shot = new ThermalShot(reader, store, _geotagger, _clock);
        }
        catch (OutOfMemoryException)
        {
            // An S3 without PSRAM runs the same image as one with it.
        }

        return Shot != null;
    }
}
