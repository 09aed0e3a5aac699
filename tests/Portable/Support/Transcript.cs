namespace ThermalBridge.Tests;

/// <summary>Writes down a driver's reply fields as "key=value " and its traffic as "> AA 04|".</summary>
internal sealed class Transcript : IReport, ITrace
{
    private bool _isVerbose;

    public string Lines { get; private set; } = "";

    public string Fields => Lines.Trim();

    /// <summary>One that also shows a choice by its name, and a number's decimals as "e-2".</summary>
    public static Transcript Verbose() => new() { _isVerbose = true };

    /// <summary>Runs a row as the console does, and gives its fields. The call must succeed.</summary>
    public static string Of(Device device, int row, Traits verb, params int[] values)
    {
        var arguments = new Arguments();
        for (int index = 0; index < values.Length; index++)
        {
            arguments.Values[index] = values[index];
        }

        var transcript = new Transcript();
        Expect.Ok(device.Run(row, verb, arguments, transcript), device.Commands.Name(row));
        return transcript.Lines;
    }

    public void Sent(byte[] buffer, int offset, int count) => Lines += "> " + Tests.Hex.Of(buffer, offset, count) + "|";

    public void Received(byte[] buffer, int offset, int count) => Lines += "< " + Tests.Hex.Of(buffer, offset, count) + "|";

    public void Number(string key, int value, int decimals = 0) =>
        Word(key, value.ToString() + (_isVerbose && decimals > 0 ? "e-" + decimals.ToString() : ""));

    public void Unsigned(string key, uint value) => Word(key, value.ToString());

    public void Choice(string key, NameList? names, int value)
    {
        int entry = _isVerbose && names != null ? names.FindValue(value) : NameList.None;
        Word(key, entry == NameList.None
            ? value.ToString()
            : Ascii.Text(names!.Bytes, NameList.NameOffset(entry), names.NameLength(entry)));
    }

    public void Word(string key, string value) => Lines += key + "=" + value + " ";

    public void Text(string key, byte[] buffer, int offset, int count) => Word(key, Ascii.Text(buffer, offset, count));

    public void Hex(string key, byte[] buffer, int offset, int count) => Word(key, Tests.Hex.Of(buffer, offset, count));

    public void Version(string key, int major, int minor, int patch = -1) =>
        Word(key, major.ToString() + "." + minor.ToString() + (patch < 0 ? "" : "." + patch.ToString()));

    public void Dump(int address, byte[] buffer, int offset, int count) => Hex(address.ToString(), buffer, offset, count);
}
