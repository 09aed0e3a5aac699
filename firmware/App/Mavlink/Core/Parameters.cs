using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>The PARAM_EXT protocol. Each value that it sends is one that the camera definition offers.</summary>
internal sealed class Parameters
{
    private const int NameBytes = 16;
    private const int UInt8 = 1;
    private const int ByName = ushort.MaxValue;

    // PARAM_ACK.
    private const int Accepted = 0;
    private const int ValueUnsupported = 1;
    private const int Failed = 2;
    private const int InProgress = 3;

    private readonly NameList _names = new(ParameterFacts.Names);
    private readonly byte[] _lastKnown = new byte[(int)Parameter.Count];

    // For each parameter, the system id under which its value is still to be sent, or 0.
    private readonly byte[] _owedAs = new byte[(int)Parameter.Count];
    private readonly CoreSlot _slot;
    private readonly Picture _picture;
    private readonly Config _config;
    private readonly MavlinkWriter _writer;
    private bool _mayOwe;

    public Parameters(CoreSlot slot, Picture picture, Config config, MavlinkWriter writer)
    {
        _slot = slot;
        _picture = picture;
        _config = config;
        _writer = writer;
        ForgetValues();
    }

    /// <summary>Has every value sent.</summary>
    public void OweAll(int asSystem)
    {
        for (Parameter parameter = 0; parameter < Parameter.Count; parameter++)
        {
            Owe(parameter, asSystem);
        }
    }

    /// <summary>Takes a PARAM_EXT_REQUEST_READ.</summary>
    public void TakeRead(Message read)
    {
        int index = read.UInt16At(ParamReadIndex);
        Parameter named = Find(read, ParamReadName);
        for (Parameter parameter = 0; parameter < Parameter.Count; parameter++)
        {
            if (index == ByName ? parameter == named : CountBelow(parameter) == index)
            {
                Owe(parameter, read.OurSystem);
            }
        }
    }

    /// <summary>Reads a PARAM_EXT_SET into a request. One that we cannot take is refused here, unless it is another's.</summary>
    public bool Admit(Message change, Request request)
    {
        Parameter parameter = Find(change, ParamSetName);
        request.Describe((int)parameter, change.ByteAt(ParamSetValue));
        if (parameter != Parameter.None && change.ByteAt(ParamSetType) == UInt8)
        {
            return true;
        }

        if (parameter != Parameter.None)
        {
            Acknowledge(request, MavResult.Denied);
        }
        else if (!change.IsBroadcast)
        {
            _writer.Begin(MessageId.ParamAck, change.OurSystem)
                .Put(ParamAckName, change.Bytes, Message.PlaceOf(ParamSetName), NameBytes)
                .Put(ParamAckType, change.ByteAt(ParamSetType)).Put(ParamAckResult, ValueUnsupported).Send();
        }

        return false;
    }

    public Status Set(Parameter parameter, int value)
    {
        if (!parameter.ExistsOn(_slot.Core) || (parameter.IsButton() && value > 1))
        {
            return Status.Range;
        }

        if (parameter.IsButton())
        {
            return value == 1 ? Press(parameter) : Status.Ok;
        }

        _slot.Prepare();
        bool isPalette = parameter == Parameter.Palette;
        Status status = _picture.Set(parameter.ToSetting(), isPalette ? Palettes.At(_slot.Core!, value) : value, out int applied);
        if (status == Status.Ok)
        {
            _lastKnown[(int)parameter] = (byte)(isPalette ? value : applied);
        }

        return status;
    }

    /// <summary>Sets a parameter that no client has asked for, so that their menus must be told.</summary>
    public void SetAndTell(Parameter parameter, int value)
    {
        if (Set(parameter, value) == Status.Ok && !parameter.IsButton())
        {
            Owe(parameter, _writer.System);
        }
    }

    /// <summary>Gives the core its factory settings.</summary>
    public Status Reset()
    {
        if (_slot.Core is not ThermalCore core || (core.Features & Features.Defaults) == 0)
        {
            return Status.Unsupported;
        }

        _slot.Prepare();
        Status status = _picture.RestoreDefaults();
        if (status == Status.Ok)
        {
            ForgetValues();
            OweAll(_writer.System);
        }

        return status;
    }

    /// <summary>Answers a PARAM_EXT_SET with the value last known to be in force.</summary>
    public void Acknowledge(Request request, MavResult result)
    {
        var parameter = (Parameter)request.Subject;
        bool wasPressed = parameter.IsButton() && result == MavResult.Accepted && request.Value == 1;
        int code = result switch
        {
            MavResult.Accepted => Accepted,
            MavResult.Denied or MavResult.Unsupported => ValueUnsupported,
            MavResult.InProgress => InProgress,
            _ => Failed,
        };
        PutName(_writer.Begin(MessageId.ParamAck, request.OurSystem), ParamAckName, parameter)
            .Put(ParamAckValue, wasPressed ? 1 : _lastKnown[(int)parameter])
            .Put(ParamAckType, UInt8)
            .Put(ParamAckResult, code)
            .Send();
        if (wasPressed)
        {
            // A menu would otherwise stay at "Run now".
            Owe(parameter, request.OurSystem);
        }
    }

    /// <summary>Sends one value that is owed, fresh from the core. Returns false if there is none.</summary>
    public bool Poll()
    {
        for (Parameter parameter = 0; _mayOwe && parameter < Parameter.Count; parameter++)
        {
            int asSystem = _owedAs[(int)parameter];
            _owedAs[(int)parameter] = 0;
            if (asSystem != 0 && parameter.ExistsOn(_slot.Core))
            {
                Refresh(parameter);
                Send(parameter, asSystem);
                return true;
            }
        }

        _mayOwe = false;
        return false;
    }

    private void Owe(Parameter parameter, int asSystem)
    {
        _owedAs[(int)parameter] = (byte)asSystem;
        _mayOwe = true;
    }

    private void ForgetValues()
    {
        for (Parameter parameter = 0; parameter < Parameter.Count; parameter++)
        {
            _lastKnown[(int)parameter] = (byte)parameter.Default();
        }
    }

    private Status Press(Parameter button)
    {
        if (button == Parameter.Console)
        {
            _config.EscapeToConsole();
            return Status.Ok;
        }

        _slot.Prepare();
        return _picture.RunFfc();
    }

    private void Refresh(Parameter parameter)
    {
        // A missing core would cost a timeout for each parameter.
        if (parameter.IsButton() || _slot.State == LinkState.Lost)
        {
            return;
        }

        _slot.Prepare();
        if (_picture.Get(parameter.ToSetting(), out int value) != Status.Ok)
        {
            return;
        }

        ThermalCore core = _slot.Core!;
        bool isOffered = value >= 0 && value <= core.Maximum(parameter.ToSetting());
        value = parameter == Parameter.Palette ? Palettes.PositionOf(core, value) : value;
        if (isOffered && value != Palettes.None)
        {
            _lastKnown[(int)parameter] = (byte)value;
        }
    }

    private void Send(Parameter parameter, int asSystem) =>
        PutName(_writer.Begin(MessageId.ParamValue, asSystem), ParamValueName, parameter)
            .Put(ParamValueValue, _lastKnown[(int)parameter])
            .Put(ParamValueType, UInt8)
            .Put(ParamValueCount, CountBelow(Parameter.Count))
            .Put(ParamValueIndex, CountBelow(parameter))
            .Send();

    private MavlinkWriter PutName(MavlinkWriter writer, int offset, Parameter parameter)
    {
        int entry = _names.FindValue((int)parameter);
        return writer.Put(offset, _names.Bytes, NameList.NameOffset(entry), _names.NameLength(entry));
    }

    private int CountBelow(Parameter end)
    {
        int count = 0;
        for (Parameter parameter = 0; parameter < end; parameter++)
        {
            count += parameter.ExistsOn(_slot.Core) ? 1 : 0;
        }

        return count;
    }

    private Parameter Find(Message message, int offset)
    {
        int entry = _names.FindName(message.Bytes, Message.PlaceOf(offset), message.TextLength(offset, NameBytes));
        return entry == NameList.None ? Parameter.None : (Parameter)_names.ValueOf(entry);
    }
}
