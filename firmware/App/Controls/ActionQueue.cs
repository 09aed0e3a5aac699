namespace ThermalBridge.App;

/// <summary>Presses and other triggers that are waiting for the loop, oldest first.</summary>
internal sealed class ActionQueue
{
    private readonly byte[] _origins = new byte[128];

    /// <summary>How many did not fit since this was last set to 0.</summary>
    public int Dropped;

    public int Count;

    public Origin this[int index] => (Origin)_origins[index];

    public void Add(Origin origin)
    {
        if (Count == _origins.Length)
        {
            Dropped++;
        }
        else
        {
            _origins[Count++] = (byte)origin;
        }
    }

    /// <summary>Adds one that repeats by itself, unless it is waiting already. This keeps it from flooding a device.</summary>
    public void AddOnce(Origin origin)
    {
        if (IndexOf(origin) < 0)
        {
            Add(origin);
        }
    }

    public void Remove(Origin origin)
    {
        int index = IndexOf(origin);
        if (index >= 0)
        {
            RemoveAt(index);
        }
    }

    public void RemoveAt(int index)
    {
        for (Count--; index < Count; index++)
        {
            _origins[index] = _origins[index + 1];
        }
    }

    public void Clear() => Count = 0;

    private int IndexOf(Origin origin)
    {
        int index = Count - 1;
        while (index >= 0 && _origins[index] != (byte)origin)
        {
            index--;
        }

        return index;
    }
}
