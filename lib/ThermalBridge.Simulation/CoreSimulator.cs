using System;

namespace ThermalBridge.Simulation;

/// <summary>A simulated thermal core. Of its links, those that the core is not on are empty.</summary>
public sealed class CoreSimulator : Simulator
{
    private readonly SimulatedRig _rig;
    private readonly SimulatedCore _core;

    /// <summary>Builds the core for a driver.</summary>
    /// <param name="driverName">One of <see cref="DriverNames"/>.</param>
    /// <param name="quirks">Any of <see cref="Simulator.QuirksOf"/> that name.</param>
    /// <exception cref="ArgumentException">There is no such core, or it cannot have one of the quirks.</exception>
    public CoreSimulator(string driverName, params Quirk[] quirks)
        : base(driverName, quirks)
    {
        _rig = new SimulatedRig(Time);
        _rig.Attach(driverName);
        _core = _rig.Core ?? throw new ArgumentException(driverName + " is no core; use CameraSimulator");
        _rig.Adopt(quirks);
        if (_rig.Uart.Device is IUartDevice device)
        {
            _rig.Uart.BaudRate = device.BaudRate;
        }
    }

    /// <inheritdoc/>
    public override ISerialPort Uart => _rig.Uart;

    /// <summary>The bus of a VDCMD core.</summary>
    public II2cBus I2c => _rig;

    /// <summary>The bus on which a VDCMD core sends frames.</summary>
    public ISpiBus FrameSpi => _rig.FrameSpi;

    /// <summary>The bus of an Astir2 on SPI.</summary>
    public ISpiBus Spi => _rig;

    /// <summary>That core's READY output, which is active high.</summary>
    public IInputPin SpiReady => _rig;

    /// <summary>The host's end of the sync line.</summary>
    public ISyncPin SyncPin => _rig.SyncLine;

    /// <summary>Whether the picture is white hot.</summary>
    public bool ShowsWhiteHot => _core.ShowsWhiteHot;

    /// <summary>Whether the picture is black hot.</summary>
    public bool ShowsBlackHot => _core.ShowsBlackHot;

    /// <summary>How the picture is mirrored.</summary>
    public Flip Flip =>
        (_core.SwapsLeftAndRight ? Flip.Horizontal : Flip.None) | (_core.SwapsTopAndBottom ? Flip.Vertical : Flip.None);

    /// <summary>The picture's magnification, in hundredths.</summary>
    public int ZoomHundredths => _core.ZoomHundredths;

    /// <summary>Brightness as a share of the vendor's range.</summary>
    public int BrightnessPercent => _core.BrightnessPercent;

    /// <summary>Contrast as a share of the vendor's range.</summary>
    public int ContrastPercent => _core.ContrastPercent;

    /// <summary>
    /// A hash of all lasting settings, for comparing two moments of one run. Its value may change between versions.
    /// </summary>
    public int SettingsHash => _core.SettingsHash;

    /// <summary>How many flat-field corrections have run.</summary>
    public int FfcCount => _core.FfcCount;

    /// <summary>How often the core's flash was written or erased.</summary>
    public int FlashWrites => _core.FlashWrites;

    /// <summary>How often the host broke the manual's rules, or drove the sync line while the core did.</summary>
    public override int Violations => _core.Violations + _rig.SyncLine.Collisions;

    /// <summary>The drivers that there is a core for: tm5x, lgc6122, astir2, astir2-spi, vdcmd-256 and vdcmd-640.</summary>
    public static string[] DriverNames() => SimulatedRig.CoreNames();

    /// <inheritdoc/>
    public override void PowerOff() => _core.PowerOff();

    /// <inheritdoc/>
    public override void PowerOn() => _core.PowerOn();
}
