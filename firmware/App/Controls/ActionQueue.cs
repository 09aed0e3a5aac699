using ThermalBridge.App.Storage;

namespace ThermalBridge.App.Controls;

/// <summary>Presses and other triggers that are waiting for the loop, oldest first. Each is known by its settings key.</summary>
internal sealed class ActionQueue
{
    private readonly byte[] _keys = new byte[128];
    private int _count;
    private int _dropped;

    public int Count => _count;

    public ConfigKey this[int index] => (ConfigKey)_keys[index];

    /// <summary>How many did not fit since this was last asked.</summary>
    public int TakeDropped()
    {
        int dropped = _dropped;
        _dropped = 0;
        return dropped;
    }

    public void Add(ConfigKey key)
    {
        if (_count == _keys.Length)
        {
            _dropped++;
        }
        else
        {
            _keys[_count++] = (byte)key;
        }
    }

    /// <summary>Adds one that repeats by itself, unless it is waiting already. This keeps it from flooding a device.</summary>
    public void AddOnce(ConfigKey key)
    {
        if (IndexOf(key) < 0)
        {
            Add(key);
        }
    }

    public void Remove(ConfigKey key)
    {
        int index = IndexOf(key);
        if (index >= 0)
        {
            RemoveAt(index);
        }
    }

    public void RemoveAt(int index)
    {
        for (_count--; index < _count; index++)
        {
            _keys[index] = _keys[index + 1];
        }
    }

    public void Clear() => _count = 0;

    private int IndexOf(ConfigKey key)
    {
        int index = _count - 1;
        while (index >= 0 && _keys[index] != (byte)key)
        {
            index--;
        }

        return index;
    }
}
