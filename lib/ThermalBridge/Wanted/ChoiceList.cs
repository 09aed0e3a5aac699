using System;

namespace ThermalBridge;

/// <summary>
/// Choices with their values, oldest first. They share one array, since an object each takes five times the heap.
/// </summary>
internal sealed class ChoiceList
{
    // An entry is known by the offset of its first cell. Its values follow these three cells.
    private const int ChoiceCell = 0;
    private const int StateCell = 1;
    private const int CountCell = 2;
    private const int HeaderCells = 3;
    private const int GrowthCells = 32;

    private int[] _cells = new int[GrowthCells];

    /// <summary>The entry after the last. The first is 0.</summary>
    public int End { get; private set; }

    public int Next(int entry) => entry + HeaderCells + _cells[entry + CountCell];

    public int ChoiceAt(int entry) => _cells[entry + ChoiceCell];

    public ChoiceState StateAt(int entry) => (ChoiceState)_cells[entry + StateCell];

    public int ValueAt(int entry, int index) => _cells[entry + HeaderCells + index];

    public void CopyValues(int entry, int[] values) =>
        Array.Copy(_cells, entry + HeaderCells, values, 0, _cells[entry + CountCell]);

    public void SetState(int entry, ChoiceState state) => _cells[entry + StateCell] = (int)state;

    /// <summary>The entry of a choice, or <see cref="Choice.None"/>.</summary>
    public int Find(int choice)
    {
        int[] cells = _cells;
        for (int entry = 0, end = End; entry < end; entry += HeaderCells + cells[entry + CountCell])
        {
            if (cells[entry + ChoiceCell] == choice)
            {
                return entry;
            }
        }

        return Choice.None;
    }

    public void Add(int choice, ChoiceState state, int[] values, int count)
    {
        int entry = End;
        int end = entry + HeaderCells + count;
        if (end > _cells.Length)
        {
            Grow();
        }

        _cells[entry + ChoiceCell] = choice;
        _cells[entry + StateCell] = (int)state;
        _cells[entry + CountCell] = count;
        Array.Copy(values, 0, _cells, entry + HeaderCells, count);
        End = end;
    }

    /// <summary>Removes an entry. The next one takes its place.</summary>
    public void RemoveAt(int entry)
    {
        int next = Next(entry);
        int restCells = End - next;
        if (restCells > 0)
        {
            Array.Copy(_cells, next, _cells, entry, restCells);
        }

        End = entry + restCells;
    }

    public void Clear() => End = 0;

    /// <summary>Each choice is here once at most, so the list soon stops growing.</summary>
    [AllocatesOnce]
    private void Grow()
    {
        var cells = new int[_cells.Length + GrowthCells];
        Array.Copy(_cells, cells, _cells.Length);
        _cells = cells;
    }
}
