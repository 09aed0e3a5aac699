namespace ThermalBridge;

/// <summary>Takes the report of a row with several values, and compares them in order with the wanted ones.</summary>
internal sealed class ValueMatcher : IReport
{
    private readonly Arguments _wanted;
    private int _reported;
    private int _matched;

    public ValueMatcher(Arguments wanted) => _wanted = wanted;

    public void Reset() => _reported = _matched = 0;

    public bool HasMatched(int count) => _reported == count && _matched == count;

    public void Number(string key, int value, int decimals = 0)
    {
        if (_reported < Arguments.MaxCount && _wanted.Values[_reported] == value)
        {
            _matched++;
        }

        _reported++;
    }

    public void Unsigned(string key, uint value) => Number(key, (int)value);

    public void Choice(string key, NameList? names, int value) => Number(key, value);

    public void Word(string key, string value) => _reported++;

    public void Text(string key, byte[] buffer, int offset, int count) => _reported++;

    public void Hex(string key, byte[] buffer, int offset, int count) => _reported++;

    public void Version(string key, int major, int minor, int patch = -1) => _reported++;

    public void Dump(int address, byte[] buffer, int offset, int count) => _reported++;
}
