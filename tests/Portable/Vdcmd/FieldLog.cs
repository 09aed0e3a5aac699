namespace ThermalBridge.Tests.Vdcmd;

/// <summary>A report, or a trace, as one line. Fixed-point numbers show their decimals as "e-2".</summary>
internal sealed class FieldLog : IReport, ITrace
{
    public string Line { get; private set; } = "";

    public void Number(string key, int value, int decimals = 0) => Word(key, value.ToString() + (decimals == 0 ? "" : "e-" + decimals.ToString()));

    public void Unsigned(string key, uint value) => Word(key, value.ToString());

    public void Choice(string key, NameList? names, int value)
    {
        int entry = names == null ? NameList.None : names.FindValue(value);
        Word(key, entry == NameList.None ? value.ToString() : Ascii.Text(names!.Bytes, NameList.NameOffset(entry), names.NameLength(entry)));
    }

    public void Word(string key, string value) => Add(key + "=" + value);

    public void Text(string key, byte[] buffer, int offset, int count) => Word(key, Ascii.Text(buffer, offset, count));

    public void Hex(string key, byte[] buffer, int offset, int count) => Word(key, Tests.Hex.Of(buffer, offset, count));

    public void Version(string key, int major, int minor, int patch = -1) => Word(key, major.ToString() + "." + minor.ToString());

    public void Dump(int address, byte[] buffer, int offset, int count) => Hex(address.ToString(), buffer, offset, count);

    public void Sent(byte[] buffer, int offset, int count) => Add("> " + Tests.Hex.Of(buffer, offset, count));

    public void Received(byte[] buffer, int offset, int count) => Add("< " + Tests.Hex.Of(buffer, offset, count));

    private void Add(string text) => Line += Line.Length == 0 ? text : " " + text;
}
