namespace ThermalBridge.Tests.Vdcmd;

/// <summary>
/// Writes down each transfer, as "1D 00 ..." or "1D 08 r4", joined by '|'. Behind it is a simulator, or else a core
/// that is always idle and gives a fixed reply.
/// </summary>
internal sealed class BusLog : II2cBus
{
    private readonly II2cBus? _device;
    private string _text = "";

    public BusLog(II2cBus? device = null) => _device = device;

    public string Name => "I2C1";

    public bool KeepsStatusPolls { get; set; }

    public bool RefusesHeaders { get; set; }

    public string Reply { get; set; } = "";

    public string Signature { get; set; } = "53 52";

    /// <summary>What the next polls give, before the core is idle for good.</summary>
    public string Statuses { get; set; } = "";

    public void Note(string transfer) => _text += _text.Length == 0 ? transfer : "|" + transfer;

    public string Take()
    {
        string text = _text;
        _text = "";
        return text;
    }

    public Status Write(int address, byte[] data, int count)
    {
        Note(address, Hex.Of(data, 0, count));
        if (RefusesHeaders && data[0] == 0x9D)
        {
            return Status.Timeout;
        }

        return _device == null ? Status.Ok : _device.Write(address, data, count);
    }

    public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount)
    {
        bool isPoll = count == 2 && data[0] == 2 && data[1] == 0 && replyCount == 1;
        if (KeepsStatusPolls || !isPoll)
        {
            Note(address, Hex.Of(data, 0, count) + " r" + replyCount.ToString());
        }

        if (_device != null)
        {
            return _device.WriteRead(address, data, count, reply, replyCount);
        }

        string other = data[0] == 0 ? Signature.Substring(data[1] * 3, 2) : Reply;
        byte[] bytes = Hex.Parse(isPoll ? NextStatus() : other);
        for (int index = 0; index < replyCount; index++)
        {
            reply[index] = index < bytes.Length ? bytes[index] : (byte)0;
        }

        return Status.Ok;
    }

    private string NextStatus()
    {
        string status = Statuses.Length == 0 ? "00" : Statuses.Substring(0, 2);
        Statuses = Statuses.Length > 2 ? Statuses.Substring(3) : "";
        return status;
    }

    private void Note(int address, string transfer)
    {
        Assert.AreEqual(0x3C, address);
        Note(transfer);
    }
}
