namespace ThermalBridge.App;

/// <summary>What the user has set on a device, oldest first, so that replaying it gives the same result.</summary>
internal sealed class Choices
{
    private const int Capacity = 56;

    private readonly int[] _ids = new int[Capacity];
    private readonly int[] _values = new int[Capacity];
    private int _count;

    // The entries before this one are known to be in force.
    private int _applied;

    public bool IsEmpty => _count == 0;

    public bool HasPending => _applied < _count;

    public int PendingId => _ids[_applied];

    public int PendingValue => _values[_applied];

    public void Put(int id, int value, bool isInForce)
    {
        bool wasComplete = _applied == _count;
        int index = 0;
        while (index < _count && _ids[index] != id)
        {
            index++;
        }

        if (index < _count || _count == Capacity)
        {
            RemoveAt(index < _count ? index : 0);
        }

        _ids[_count] = id;
        _values[_count++] = value;
        _applied = isInForce && wasComplete ? _count : _applied;
    }

    public void MarkPendingDone() => _applied++;

    public void MarkAllPending() => _applied = 0;

    /// <summary>Removes every entry with an id below the given one.</summary>
    public void RemoveBelow(int id)
    {
        for (int index = _count - 1; index >= 0; index--)
        {
            if (_ids[index] < id)
            {
                RemoveAt(index);
            }
        }
    }

    private void RemoveAt(int index)
    {
        _applied -= index < _applied ? 1 : 0;
        for (_count--; index < _count; index++)
        {
            _ids[index] = _ids[index + 1];
            _values[index] = _values[index + 1];
        }
    }
}
