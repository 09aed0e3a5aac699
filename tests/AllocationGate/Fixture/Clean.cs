using System;

namespace ThermalBridge.GateFixture;

/// <summary>What the gate must let through.</summary>
public class Clean
{
    private static readonly int[] Table = { 1, 2, 3, 4 };

    private readonly string _text = "kept in a field";
    private readonly byte[] _buffer = new byte[8];
    private readonly object _prepared = Prepare();
    private object? _built;

    [StartUp]
    public static object Prepare() => "start-up" + Table.Length;

    public static int Count(params int[] values) => values.Length;

    public int Work(DayOfWeek day, object label, out long wide)
    {
        DayOfWeek next = day + 1;
        lock (_prepared)
        {
            Array.Copy(_buffer, 0, _buffer, 4, 4);
        }

        try
        {
            wide = BitConverter.ToInt32(_buffer, 0) + (long)Count(Table);
        }
        catch (Exception)
        {
            wide = 0;
        }

        foreach (byte octet in _buffer)
        {
            wide += octet + _text[0];
        }

        return label is string text && text == _text && Built() != null ? (int)next : (int)next * 2;
    }

    [AllocatesOnce]
    private object Built() => _built ??= Prepare();
}
