namespace ThermalBridge.Simulation;

// The commands with a 16-byte header: measurements, zoom, dead pixels and property pages.
internal sealed partial class SimulatedVdcmd
{
    private int ExecuteLong(int command, int length, int tailBytes)
    {
        if (tailBytes != HeaderBytes || (length != 0 && (command & 0xC0) != 0x80))
        {
            return LengthError;
        }

        return command switch
        {
            >= 0x1100 and <= 0x11FF => Measure(command, length),
            >= 0x1201 and <= 0x1204 when _is2121W => StepZoom(command is 0x1201 or 0x1203, command >= 0x1203, At(2)),
            0x1206 when !_is2121W => Store(VdcmdSettings.Zoom, VdcmdSettings.ZoomUnity * (10 + At(2)) / 10),
            0x1301 or 0x1302 => EditDeadPixel(command == 0x1301),
            0x1401 when _is2121W => _settings.TryLoadDefaults(At(2)) ? Done : ParameterError,
            0x1482 or 0x1483 or 0x1485 => AccessProperty(false, command & 0x0F, length),
            0x14C2 or 0x14C3 or 0x14C5 => AccessProperty(true, command & 0x0F, length),
            _ => UnknownSubCommand,
        };
    }

    private int Measure(int command, int length)
    {
        int status = command switch
        {
            0x1181 or 0x1182 when _is2121W => AnswerExtreme(command == 0x1181, length),
            0x1183 => AnswerFrame(length),
            0x1186 => Scene.Contains(At(4), At(6)) ? Answer(length, 2, Scene.CountsAt(At(4), At(6))) : ParameterError,
            0x1189 or 0x118C => AnswerArea(command == 0x118C, length),
            _ => UnknownSubCommand,
        };
        if (status != Done || (IsStreaming && IsWarm))
        {
            return status;
        }

        _ = Answer(length, length, 0);
        return IsStreaming || MeasuresZeroWithoutVideo ? Done : HardwareError;
    }

    private int AccessProperty(bool isWrite, int page, int length)
    {
        int slot = _settings.FindProperty(page, At(2));
        if (slot == VdcmdSettings.None || At(4) != 0)
        {
            return ParameterError;
        }

        if (isWrite && slot == VdcmdSettings.Gain)
        {
            _durationMs = FlashMs;
        }

        return isWrite ? Store(slot, At(6)) : Answer(length, 2, _settings[slot]);
    }

    private int StepZoom(bool isIn, bool hasPixel, int step)
    {
        if (step < 1 || step > 4 || !Scene.Contains(At(4), At(6)) || (!hasPixel && At(4) + At(6) != 0))
        {
            return ParameterError;
        }

        // Beyond the top of its range, the zoom stays where it is.
        int zoom = _settings[VdcmdSettings.Zoom] + ((isIn ? 1 : -1) * (VdcmdSettings.ZoomUnity >> step));
        bool isCutShort = zoom < VdcmdSettings.ZoomUnity && !IgnoresZoomPastUnity;
        _ = _settings.TrySet(VdcmdSettings.Zoom, isCutShort ? VdcmdSettings.ZoomUnity : zoom);
        return Done;
    }

    private int EditDeadPixel(bool isDead)
    {
        bool isPixel = At(4) == 0 && At(8) == 0 && Scene.Contains(At(6), At(10));
        return isPixel && _settings.TryMarkPixel((At(6) << 16) | At(10), isDead) ? Done : ParameterError;
    }

    private int AnswerExtreme(bool isMax, int length)
    {
        Scene.MeasureFrame();
        return Answer(length, 2, isMax ? Scene.Max : Scene.Min);
    }

    private int AnswerFrame(int length)
    {
        Scene.MeasureFrame();
        int status = Answer(length, 12, 0);
        PutExtremes(ReplyStart);
        return status;
    }

    private int AnswerArea(bool isBox, int length)
    {
        if (!Scene.Contains(At(4), At(6)) || !Scene.Contains(At(8), At(10)) || (isBox && (At(8) < At(4) || At(10) < At(6))))
        {
            return ParameterError;
        }

        if (isBox)
        {
            Scene.MeasureBox(At(4), At(6), At(8), At(10));
        }
        else
        {
            Scene.MeasureLine(At(4), At(6), At(8), At(10));
        }

        int status = Answer(length, 14, 0);
        Put(ReplyStart, Scene.Mean);
        PutExtremes(ReplyStart + 2);
        return status;
    }

    private void PutExtremes(int offset)
    {
        Put(offset, Scene.Max);
        Put(offset + 2, Scene.Min);
        Put(offset + 4, Scene.MaxX);
        Put(offset + 6, Scene.MaxY);
        Put(offset + 8, Scene.MinX);
        Put(offset + 10, Scene.MinY);
    }

    private void Put(int offset, int value)
    {
        _buffer[offset] = (byte)(value >> 8);
        _buffer[offset + 1] = (byte)value;
    }
}
