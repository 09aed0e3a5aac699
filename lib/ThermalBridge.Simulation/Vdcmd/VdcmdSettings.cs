using System;

namespace ThermalBridge.Simulation;

/// <summary>The settings and dead pixels of a simulated VDCMD core, in RAM and in flash.</summary>
internal sealed class VdcmdSettings
{
    public const int None = -1;

    /// <summary>A zoom of 1.0. Both sixteenths and tenths of it are whole numbers.</summary>
    public const int ZoomUnity = 400;

    // The slots that are used by name: rows of the table below.
    public const int Palette = 0;
    public const int Zoom = 1;
    public const int Vignetting = 2;
    public const int YuvOrder = 3;
    public const int Brightness = 4;
    public const int Contrast = 5;
    public const int MirrorFlip = 6;
    public const int Gain = 7;
    public const int AutoShutter = 8;
    private const int ReflectedKelvin = 9;
    private const int AirKelvin = 10;

    private const int ShutterPage = 2;
    private const int ImagePage = 3;
    private const int MeasurementPage = 5;

    private const int PageColumn = 0;
    private const int IdColumn = 1;
    private const int MinimumColumn = 2;
    private const int MaximumColumn = 3;
    private const int FactoryColumn = 4;
    private const int Only2121WColumn = 5;
    private const int Columns = 6;

    private const int MaxDeadPixels = 64;

    private readonly int[] _table =
    {
        ImagePage, None, 1, 12, 1, 0,
        ImagePage, None, ZoomUnity, 4 * ZoomUnity, ZoomUnity, 0,
        None, None, 0, 1, 1, 1,
        None, None, 0, 3, 0, 0,
        ImagePage, 3, 0, 255, 128, 0,
        ImagePage, 4, 0, 255, 128, 0,
        ImagePage, 9, 0, 3, 0, 0,
        MeasurementPage, 5, 0, 1, 1, 0,
        ShutterPage, 0, 0, 1, 1, 0,
        MeasurementPage, 1, 230, 900, 300, 1,
        MeasurementPage, 2, 230, 900, 300, 1,
        MeasurementPage, 3, 1, 128, 128, 1, // emissivity
        MeasurementPage, 4, 1, 128, 128, 1, // transmittance
        ImagePage, 0, 0, 3, 2, 1, // TNR
        ImagePage, 1, 0, 3, 2, 1, // SNR
        ImagePage, 2, 0, 3, 2, 0, // DDE
        ImagePage, 5, 0, 5, 2, 0, // AGC level
        ImagePage, 6, 0, 255, 64, 1, // AGC maximum gain
        ImagePage, 10, 0, 1, 0, 1, // bird mode
        ShutterPage, 1, 0, 655, 5, 0, // minimum interval
        ShutterPage, 2, 0, 655, 90, 0, // maximum interval
        ShutterPage, 4, 0, 65535, 15, 0, // threshold
        ShutterPage, 6, 0, 655, 5, 1, // gap after a manual shutter
    };

    private readonly bool _is2121W;
    private readonly int[] _values;
    private readonly int[] _savedValues;
    private readonly int[] _deadPixels = new int[MaxDeadPixels];
    private readonly int[] _savedDeadPixels = new int[MaxDeadPixels];
    private int _savedDeadPixelCount;

    public VdcmdSettings(bool is2121W)
    {
        _is2121W = is2121W;
        _values = new int[_table.Length / Columns];
        _savedValues = new int[_values.Length];
        RestoreFactory();
    }

    public int DeadPixelCount { get; private set; }

    public int Hash
    {
        get
        {
            // The order of the dead pixels means nothing.
            int hash = 0;
            for (int index = 0; index < DeadPixelCount; index++)
            {
                hash += (_deadPixels[index] + 1) * (_deadPixels[index] | 1);
            }

            foreach (int value in _values)
            {
                hash = (hash * 31) + value;
            }

            return hash;
        }
    }

    public int this[int slot] => _values[slot];

    /// <summary>The slot of a property that this chip has, or <see cref="None"/>.</summary>
    public int FindProperty(int page, int id)
    {
        for (int slot = 0; slot < _values.Length; slot++)
        {
            if (Cell(slot, IdColumn) == id && Cell(slot, PageColumn) == page && (_is2121W || Cell(slot, Only2121WColumn) == 0))
            {
                return slot;
            }
        }

        return None;
    }

    public bool TrySet(int slot, int value)
    {
        int maximum = slot switch
        {
            ReflectedKelvin or AirKelvin when _values[Gain] == 1 => 500,
            Zoom when !_is2121W => 2 * ZoomUnity,
            _ => Cell(slot, MaximumColumn),
        };
        if (value < Cell(slot, MinimumColumn) || value > maximum)
        {
            return false;
        }

        _values[slot] = value;
        return true;
    }

    /// <summary>Loads one page's defaults into RAM: 0 shutter, 1 image, 3 measurement.</summary>
    public bool TryLoadDefaults(int selector)
    {
        if (selector != 0 && selector != 1 && selector != 3)
        {
            return false;
        }

        for (int slot = 0; slot < _values.Length; slot++)
        {
            if (Cell(slot, PageColumn) == ShutterPage + selector)
            {
                _values[slot] = Cell(slot, FactoryColumn);
            }
        }

        return true;
    }

    public void RestoreFactory()
    {
        for (int slot = 0; slot < _values.Length; slot++)
        {
            _values[slot] = Cell(slot, FactoryColumn);
        }

        Save();
    }

    public void Save() => Array.Copy(_values, _savedValues, _values.Length);

    public void LoadFromFlash()
    {
        Array.Copy(_savedValues, _values, _values.Length);
        Array.Copy(_savedDeadPixels, _deadPixels, MaxDeadPixels);
        DeadPixelCount = _savedDeadPixelCount;
    }

    /// <summary>Fails only when the list is full.</summary>
    public bool TryMarkPixel(int pixel, bool isDead)
    {
        int index = 0;
        while (index < DeadPixelCount && _deadPixels[index] != pixel)
        {
            index++;
        }

        if (index < DeadPixelCount && !isDead)
        {
            _deadPixels[index] = _deadPixels[--DeadPixelCount];
        }
        else if (index == DeadPixelCount && isDead)
        {
            if (index == MaxDeadPixels)
            {
                return false;
            }

            _deadPixels[DeadPixelCount++] = pixel;
        }

        return true;
    }

    public void SaveDeadPixels()
    {
        Array.Copy(_deadPixels, _savedDeadPixels, MaxDeadPixels);
        _savedDeadPixelCount = DeadPixelCount;
    }

    public void EraseDeadPixels()
    {
        DeadPixelCount = 0;
        SaveDeadPixels();
    }

    private int Cell(int slot, int column) => _table[(slot * Columns) + column];
}
