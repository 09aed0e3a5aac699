using System;

namespace ThermalBridge.Simulation;

/// <summary>The registers of an Astir2, which both of its links reach.</summary>
internal abstract class SimulatedAstir2 : SimulatedCore
{
    private const int BootMs = 3400;
    private const long SaveUs = 3_400_000;
    private const long DetectUs = 2_000_000;
    private const long EraseUs = 2_900_000;
    private const long TriggerUs = 160_000;

    // Address and value of each register whose default is not 0.
    private readonly byte[] _defaults =
    {
        0x46, 0xFF, 0x47, 0x20, 0x48, 0x80, 0x74, 1, 0x76, 0x28, 0x78, 2, 0x7C, 0x7D, 0x7D, 1, 0x7F, 7, 0x82, 7, 0x83, 1,
        0x9D, 0x87, 0x9E, 20, 0x9F, 30, 0xB0, 1, 0xB1, 0x5A, 0xB2, 0x90, 0xD2, 0x18, 0xD3, 0x09,
    };

    private readonly byte[] _saved =
    {
        0x78, 0x76, 0x77, 0x74, 0x75, 0x7F, 0x7D, 0x80, 0x7C, 0xD5, 0xD6, 0xD2, 0xD3,
        0x79, 0x7A, 0x7B, 0x83, 0x82, 0x86, 0x63, 0xB0, 0xB1, 0xB2, 0x44, 0x9D,
    };

    private readonly byte[] _registers = new byte[256];
    private readonly byte[] _stored = new byte[256];
    private readonly byte[] _registersBeforeWrite = new byte[256];
    private readonly SimulatedSyncLine? _syncLine;
    private long _appliedUs;
    private bool _showsFreshDrawing;
    private long _busyUntilUs;
    private long _triggeredUs = -TriggerUs;

    protected SimulatedAstir2(ISimulationTime time, bool isLarge, SimulatedSyncLine? syncLine)
        : base(time, BootMs)
    {
        IsLarge = isLarge;
        _syncLine = syncLine;
        TemperatureCode = isLarge ? 2_386_773 : 8_761_730;
        LoadDefaults();
        Array.Copy(_registers, _stored, _stored.Length);
    }

    /// <summary>True for the 640x480 sensor, false for the 384x288 one.</summary>
    public bool IsLarge { get; }

    public int Width => IsLarge ? 640 : 384;

    public int Height => IsLarge ? 480 : 288;

    /// <summary>At first the code for 30 degrees.</summary>
    public int TemperatureCode { get; set; }

    /// <summary>Acknowledges writes without applying them.</summary>
    public bool IgnoresWrites { get; set; }

    public int SoftwareTriggers { get; private set; }

    public int Restarts { get; private set; }

    public bool HasAutoBadPixels { get; private set; }

    public SimulatedAstir2Flash Flash { get; } = new();

    public SimulatedAstir2Overlay Overlay { get; } = new();

    public override bool ShowsWhiteHot => _registers[0xD5] == 0;

    public override bool ShowsBlackHot => _registers[0xD5] == 1;

    public override bool SwapsLeftAndRight => (_registers[0x86] & 2) != 0;

    public override bool SwapsTopAndBottom => (_registers[0x86] & 1) != 0;

    public override int BrightnessPercent => ((_registers[0x77] * 100) + 127) / 255;

    public override int ContrastPercent => ((_registers[0x76] * 100) + 127) / 255;

    /// <summary>Rounded to a tenth, because continuous zoom has steps of up to 0.04.</summary>
    public override int ZoomHundredths
    {
        get
        {
            int mode = _registers[0xD6];
            int shownSixteenths = mode switch
            {
                0xFF => Pair(0xDE),
                0xFE => (Width * 16) - (Pair(0xE2) * 4),
                0 => Width * 16,
                _ => Width * 16 / mode,
            };
            return shownSixteenths <= 0 ? 0 : ((Width * 1600 / shownSixteenths) + 5) / 10 * 10;
        }
    }

    public override int SettingsHash
    {
        get
        {
            int hash = _showsFreshDrawing ? Overlay.HashShown(0xFE) : 0;
            for (int address = 0; address < _registers.Length; address++)
            {
                hash = (hash * 31) + LastingValue(address);
            }

            return hash;
        }
    }

    /// <summary>When the work that the last request started is over, if it is acknowledged only then; otherwise 0.</summary>
    protected long AnswerDueUs => Has(Quirk.Astir2AnswersAfterFlashWork) ? _busyUntilUs : 0;

    /// <summary>What a register holds, even a write-only one.</summary>
    public int Register(int address) => _registers[address];

    /// <summary>What a register will hold after the next start.</summary>
    public int Stored(int address) => _stored[address];

    /// <summary>Puts a value in force and in flash, as an earlier owner would have left it.</summary>
    public void Preset(int address, int value) => _registers[address] = _stored[address] = (byte)value;

    public int Pair(int address) => _registers[address] | (_registers[address + 1] << 8);

    /// <summary>Power lost during a save leaves the stored settings damaged.</summary>
    public override void PowerOff()
    {
        base.PowerOff();
        if (Time.NowUs < _busyUntilUs)
        {
            _stored[0x76] = _stored[0x77] = 0xFF;
        }

        _busyUntilUs = 0;
    }

    protected override void LoadPowerUpState()
    {
        LoadDefaults();
        foreach (byte address in _saved)
        {
            _registers[address] = _stored[address];
        }

        _appliedUs = 0;
        _showsFreshDrawing = false;
        Flash.Reset();
        Overlay.Reset();
        _syncLine?.SetCoreEnd(false, false);
    }

    /// <summary>
    /// Whether a request is heard. One that comes while the core works on its flash is not, and breaks the rules.
    /// </summary>
    protected bool Accepts(long atUs)
    {
        Require(atUs >= _busyUntilUs);
        return IsRunningAt(atUs) && atUs >= _busyUntilUs;
    }

    protected void Require(bool rule) => Violations += rule ? 0 : 1;

    /// <summary>Write-only registers read as 0.</summary>
    protected int Read(int address, long atUs) => address switch
    {
        0x00 => 1,
        0x02 => 0x10,
        0x03 => 0x12,
        0x04 => IsLarge ? 5 : 6,
        >= 0x06 and <= 0x08 => (TemperatureCode >> ((address - 0x06) * 8)) & 0xFF,
        0x0E => IsLarge ? 0x21 : 0x20,
        >= 0xA2 and <= 0xA5 => (20171204 >> ((address - 0xA2) * 8)) & 0xFF,
        >= 0xA6 and <= 0xA9 => 0xA0 + address - 0xA6,
        0x44 or (>= 0x74 and <= 0x86) or (>= 0xB0 and <= 0xB2) or (>= 0xD2 and <= 0xD6) => Reported(address, atUs),
        _ => 0,
    };

    /// <summary>A setting as the core shows it.</summary>
    protected int Reported(int address, long atUs)
    {
        int value = atUs < _appliedUs ? _registersBeforeWrite[address] : _registers[address];
        return address switch
        {
            0xD6 when value == 1 && Has(Quirk.Astir2ReportsNoZoomAsZero) => 0,
            0x74 when _registers[0x78] != 4 && Has(Quirk.Astir2MovesContrastBias) => (int)(atUs / 40_000 % 251),
            _ => value,
        };
    }

    /// <summary>Whether the manual allows this value in this register.</summary>
    protected bool IsValid(int address, int value) => value >= 0 && address switch
    {
        0x08 or 0xA0 => value == 1,
        0x20 or 0x27 => value <= 1,
        0x25 => value == 0 || value == 3,
        0x44 or 0x4A or 0x4C or 0x86 => value <= 3,
        0x45 => (value & ~0x11) == 0,
        0x63 => (value & ~0x83) == 0 && (IsLarge || value == 0),
        0x78 => value <= 4,
        0x79 => value <= 2,
        0x7D => value < 20 && (IsLarge || value >> 2 != 2),
        0x7F or 0x9D => value <= 7,
        0x82 => value <= 15,
        0x9C => value == 1 || value == 2,
        0xB0 => value <= 5,
        0xB1 => value >= Width / 8 && value <= 0xFF,
        0xB2 => value >= Height / 4 && value <= 0xFF,
        0xD5 => value <= 51,
        0xD6 => value <= 2 || value == 4 || value == 8 || value == 0xFE || value == 0xFF,
        0x26 or (>= 0x46 and <= 0x4B) or (>= 0x74 and <= 0x77) or (>= 0x7A and <= 0x7C) or 0x80 or 0x83 or 0x9E or 0x9F
            or 0xD2 or 0xD3 or (>= 0xD8 and <= 0xDF) or 0xE2 or 0xE3 => value <= 0xFF,
        _ => false,
    };

    protected void Write(int address, int value, long atUs)
    {
        bool isValid = IsValid(address, value);
        Require(isValid);
        if (!isValid || IgnoresWrites)
        {
            return;
        }

        if (Has(Quirk.AppliesLate))
        {
            Array.Copy(atUs < _appliedUs ? _registersBeforeWrite : _registers, _registersBeforeWrite, _registers.Length);
            _appliedUs = atUs + LateUs;
        }

        switch (address)
        {
            case 0x08:
                Array.Copy(_registers, _stored, _stored.Length);
                UseFlash(atUs, SaveUs);
                break;
            case 0x9C:
                HasAutoBadPixels = value == 1;
                UseFlash(atUs, DetectUs);
                break;
            case 0xA0:
                Restarts++;
                PowerOn();
                break;
            case >= 0x25 and <= 0x27:
                int erases = Flash.Erases;
                Require(Flash.Control(address, value, atUs, EraseUs));
                FlashWrites += Flash.Erases - erases;
                break;
            case 0x45:
                _registers[address] = (byte)(value & 1);
                _showsFreshDrawing = value == 0x11;
                Require(value < 16 || Overlay.Switch(_registers[0x46], atUs));
                break;
            case 0x63:
                _registers[address] = (byte)(value & 3);
                Trigger(value, atUs);
                break;
            default:
                _registers[address] = (byte)value;
                Require(address != 0xD6 || value < 0xFE || IsZoomOnSensor(value));
                break;
        }
    }

    // A zoom's registers count only in their mode. The overlay counts by its crosshair, and 9F is an action's argument.
    private int LastingValue(int address) => address switch
    {
        0x45 or 0x9F => 0,
        0x74 or 0x75 when Has(Quirk.Astir2MovesContrastBias) => 0,
        0xD6 when _registers[address] == 0 => 1,
        >= 0xD8 and <= 0xDF when _registers[0xD6] != 0xFF => 0,
        0xE2 or 0xE3 when _registers[0xD6] != 0xFE => 0,
        _ => _registers[address],
    };

    private bool IsZoomOnSensor(int mode) => mode == 0xFE
        ? Pair(0xE2) < Width * 4
        : Pair(0xDE) > 0 && Pair(0xDA) > 0 && Pair(0xDC) + Pair(0xDE) <= Width * 16 && Pair(0xD8) + Pair(0xDA) <= Height * 16;

    private void Trigger(int value, long atUs)
    {
        if (value >= 0x80)
        {
            bool isClearOfPulses = _syncLine == null || _syncLine.PulseCount == 0 || atUs - _syncLine.LastPulseUs >= TriggerUs;
            Require((value & 1) != 0 && atUs - _triggeredUs >= TriggerUs && isClearOfPulses);
            _triggeredUs = atUs;
            SoftwareTriggers++;
        }
    }

    private void UseFlash(long atUs, long durationUs)
    {
        Require(!Flash.IsBusy(atUs));
        FlashWrites++;
        _busyUntilUs = atUs + durationUs;
    }

    private void LoadDefaults()
    {
        Array.Clear(_registers, 0, _registers.Length);
        for (int index = 0; index < _defaults.Length; index += 2)
        {
            _registers[_defaults[index]] = _defaults[index + 1];
        }

        _registers[0xDA] = (byte)(Height * 16);
        _registers[0xDB] = (byte)(Height * 16 >> 8);
        _registers[0xDE] = (byte)(Width * 16);
        _registers[0xDF] = (byte)(Width * 16 >> 8);
    }
}
