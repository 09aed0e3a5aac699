using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>The PARAM_EXT parameters. Each is a uint8, and is known here by its <see cref="Setting"/> or by a number after those.</summary>
internal sealed class MavlinkParameters
{
    public const int Ffc = ThermalCore.SettingCount;

    private const int Console = Ffc + 1;
    private const int NameBytes = 16;
    private const int UInt8 = 1;
    private const int NotKnown = byte.MaxValue;

    // PARAM_ACK.
    private const int Accepted = 0;
    private const int ValueUnsupported = 1;
    private const int Failed = 2;
    private const int InProgress = 3;

    private readonly NameList _names = new("PALETTE|BRIGHTNESS=2|CONTRAST|FLIP=6|AUTO_FFC|FFC=9|CONSOLE");
    private readonly byte[] _values = new byte[Console + 1];
    private readonly MavlinkParts _parts;
    private readonly MavlinkCore _core;
    private readonly MavlinkWriter _writer;

    // A bit for each parameter whose value is still to be sent.
    private int _owed;

    public MavlinkParameters(MavlinkParts parts, MavlinkCore core, MavlinkWriter writer)
    {
        _parts = parts;
        _core = core;
        _writer = writer;
        for (int setting = 0; setting < Ffc; setting++)
        {
            _values[setting] = NotKnown;
        }
    }

    public void OweAll() => _owed = (2 << Console) - 1;

    /// <summary>Takes a PARAM_EXT_REQUEST_READ, which names its parameter if the index is -1.</summary>
    public void Read(MavlinkReader reader)
    {
        int index = reader.UInt16At(0);
        int named = Find(reader.Payload, 4);
        for (int parameter = 0; parameter <= Console; parameter++)
        {
            if (Exists(parameter) && (index == ushort.MaxValue ? parameter == named : CountBelow(parameter) == index))
            {
                _owed |= 1 << parameter;
            }
        }
    }

    /// <summary>Reads a PARAM_EXT_SET into a request. One that we cannot take is refused here, unless it may be for another component.</summary>
    public bool Admit(byte[] payload, bool isBroadcast, MavlinkRequest request)
    {
        int parameter = Find(payload, 2);
        request.Subject = parameter;
        request.Value = payload[18];
        if (parameter != NameList.None && payload[146] == UInt8)
        {
            return true;
        }

        if (parameter != NameList.None)
        {
            Acknowledge(parameter, MavResult.Denied);
        }
        else if (!isBroadcast)
        {
            _writer.Begin(MessageId.ParamAck).Put(0, payload, 2, NameBytes).Put(144, payload[146]).Put(145, ValueUnsupported).Send();
        }

        return false;
    }

    public Status Set(int parameter, int value)
    {
        CoreSlot slot = _parts.Core;
        int applied = value;
        Status status = Status.Ok;
        if (!Exists(parameter) || (parameter >= Ffc && value > 1))
        {
            status = Status.Range;
        }
        else if (parameter < Ffc)
        {
            slot.Prepare();
            bool isPalette = parameter == (int)Setting.Palette;
            status = _parts.Payload.Picture.Set((Setting)parameter, isPalette ? _core.PaletteAt(value) : value, out applied);
            applied = isPalette ? value : applied;
        }
        else if (value == 1 && parameter == Ffc)
        {
            status = _core.Run(Features.Ffc);
        }
        else if (value == 1)
        {
            _parts.Config.EscapeToConsole();
        }

        if (status == Status.Ok)
        {
            _values[parameter] = (byte)applied;
        }

        return status;
    }

    /// <summary>Answers a PARAM_EXT_SET with the value last known to be in force.</summary>
    public void Acknowledge(int parameter, MavResult result)
    {
        int code = result switch
        {
            MavResult.Accepted => Accepted,
            MavResult.Denied or MavResult.Unsupported => ValueUnsupported,
            MavResult.InProgress => InProgress,
            _ => Failed,
        };
        Begin(MessageId.ParamAck, 0, parameter).Put(144, UInt8).Put(145, code).Send();
        if (parameter >= Ffc)
        {
            // These two are push buttons.
            _values[parameter] = 0;
        }
    }

    /// <summary>Sends one value that was asked for, fresh from the core.</summary>
    public void Poll()
    {
        if (_owed == 0)
        {
            return;
        }

        int parameter = 0;
        while ((_owed & (1 << parameter)) == 0)
        {
            parameter++;
        }

        _owed ^= 1 << parameter;
        if (!Exists(parameter))
        {
            return;
        }

        if (parameter < Ffc)
        {
            // A missing core would cost a timeout for each parameter.
            CoreSlot slot = _parts.Core;
            int value = 0;
            if (slot.State != LinkState.Lost)
            {
                slot.Prepare();
            }

            bool isKnown = slot.State != LinkState.Lost && _parts.Payload.Picture.Get((Setting)parameter, out value) == Status.Ok;
            _values[parameter] = (byte)(!isKnown ? NotKnown : parameter == (int)Setting.Palette ? _core.PositionOf(value) : value);
        }

        Begin(MessageId.ParamValue, 4, parameter).Put(0, CountBelow(Console + 1)).Put(2, CountBelow(parameter)).Put(148, UInt8).Send();
    }

    private MavlinkWriter Begin(MessageId id, int nameOffset, int parameter)
    {
        int entry = _names.FindValue(parameter);
        return _writer.Begin(id).Put(nameOffset, _names.Bytes, NameList.NameOffset(entry), _names.NameLength(entry)).Put(nameOffset + NameBytes, _values[parameter]);
    }

    private bool Exists(int parameter)
    {
        ThermalCore? core = _parts.Core.Core;
        return parameter == Console
            || (parameter == Ffc ? _core.Has(Features.Ffc) : core != null && core.Supports((Setting)parameter) && _names.FindValue(parameter) != NameList.None);
    }

    private int CountBelow(int parameter)
    {
        int count = 0;
        while (--parameter >= 0)
        {
            count += Exists(parameter) ? 1 : 0;
        }

        return count;
    }

    private int Find(byte[] payload, int offset)
    {
        int length = 0;
        while (length < NameBytes && payload[offset + length] != 0)
        {
            length++;
        }

        int entry = _names.FindName(payload, offset, length);
        return entry == NameList.None ? entry : _names.ValueOf(entry);
    }
}
