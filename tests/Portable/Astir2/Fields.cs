namespace ThermalBridge.Tests.Astir2;

/// <summary>A reply's fields as text, each followed by a space.</summary>
internal sealed class Fields : IReport
{
    public string Line { get; private set; } = "";

    public void Word(string key, string value) => Line += key + "=" + value + " ";

    public void Number(string key, int value, int decimals = 0) => Word(key, value.ToString());

    public void Unsigned(string key, uint value) => Word(key, value.ToString());

    public void Choice(string key, NameList names, int value) => Number(key, value);

    public void Text(string key, byte[] buffer, int offset, int count) => Word(key, "'" + Ascii.Text(buffer, offset, count) + "'");

    public void Hex(string key, byte[] buffer, int offset, int count) => Word(key, Tests.Hex.Of(buffer, offset, count));

    public void Version(string key, int major, int minor, int patch = -1) => Word(key, major.ToString() + "." + minor.ToString());

    public void Dump(int address, byte[] buffer, int offset, int count) => Hex(address.ToString(), buffer, offset, count);
}
