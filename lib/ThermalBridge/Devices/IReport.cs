namespace ThermalBridge;

/// <summary>Collects the key=value fields of a reply. It is safe to talk to the device between two calls.</summary>
internal interface IReport
{
    /// <summary>A fixed-point number: 2150 with 2 decimals is 21.50.</summary>
    void Number(string key, int value, int decimals = 0);

    void Unsigned(string key, uint value);

    /// <summary>The value's name, or its number if it has none.</summary>
    void Choice(string key, NameList? names, int value);

    void Word(string key, string value);

    /// <summary>Text from the device. It is quoted and escaped as needed.</summary>
    void Text(string key, byte[] buffer, int offset, int count);

    /// <summary>Up to 64 bytes as hex digits.</summary>
    void Hex(string key, byte[] buffer, int offset, int count);

    /// <summary>A dotted version. A negative part is left out.</summary>
    void Version(string key, int major, int minor, int patch = -1);

    /// <summary>Any number of bytes, as detail lines that go out at once.</summary>
    void Dump(int address, byte[] buffer, int offset, int count);
}
