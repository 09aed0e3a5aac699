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

    public string Take()
    {
        string text = _text;
        _text = "";
        return text;
    }

    public Status Write(int address, byte[] data, int count)
    {
        Note(address, Hex.Of(data, 0, count));
        return RefusesHeaders && data[0] == 0x9D ? Status.Timeout : _device == null ? Status.Ok : _device.Write(address, data, count);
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

        byte[] bytes = Hex.Parse(isPoll ? "00" : data[0] == 0 ? Signature.Substring(data[1] * 3, 2) : Reply);
        for (int index = 0; index < replyCount; index++)
        {
            reply[index] = index < bytes.Length ? bytes[index] : (byte)0;
        }

        return Status.Ok;
    }

    private void Note(int address, string transfer)
    {
        Assert.AreEqual(0x3C, address);
        _text += _text.Length == 0 ? transfer : "|" + transfer;
    }
}
