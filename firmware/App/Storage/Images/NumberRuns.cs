using System;

namespace ThermalBridge.App.Storage;

/// <summary>
/// A set of numbers as a few runs. With too many it fills its smallest gap, so it may gain numbers but loses none.
/// </summary>
internal sealed class NumberRuns
{
    public const int MostEdges = 16;
    public const int None = -1;

    // Rising; each run is its first number and the one after its last. One more run fits while a change is made.
    private readonly int[] _edges = new int[MostEdges + 2];

    public int EdgeCount { get; private set; }

    public int Edge(int index) => _edges[index];

    public void Add(int first, int last) => Set(first, last + 1, true);

    public void Remove(int first, int last) => Set(first, last + 1, false);

    /// <summary>The lowest member that is at least the number, or <see cref="None"/>.</summary>
    public int NextFrom(int number)
    {
        int below = EdgesBelow(number + 1);
        if (IsInsideRun(below))
        {
            return number;
        }

        return below < EdgeCount ? _edges[below] : None;
    }

    private static bool IsInsideRun(int edgesBelow) => edgesBelow % 2 == 1;

    private int EdgesBelow(int number)
    {
        int count = 0;
        for (int all = EdgeCount; count < all && _edges[count] < number;)
        {
            count++;
        }

        return count;
    }

    private void Set(int first, int end, bool isMember)
    {
        int from = EdgesBelow(first);
        int to = EdgesBelow(end + 1);
        bool hasEdgeAtFirst = IsInsideRun(from) != isMember;
        bool hasEdgeAtEnd = IsInsideRun(to) != isMember;
        Replace(from, to, (hasEdgeAtFirst ? 1 : 0) + (hasEdgeAtEnd ? 1 : 0));
        if (hasEdgeAtFirst)
        {
            _edges[from++] = first;
        }

        if (hasEdgeAtEnd)
        {
            _edges[from] = end;
        }

        if (EdgeCount > MostEdges)
        {
            FillSmallestGap();
        }
    }

    private void FillSmallestGap()
    {
        int smallest = 1;
        for (int gap = 3; gap < EdgeCount - 1; gap += 2)
        {
            smallest = _edges[gap + 1] - _edges[gap] < _edges[smallest + 1] - _edges[smallest] ? gap : smallest;
        }

        Replace(smallest, smallest + 2, 0);
    }

    /// <summary>Makes room for some edges in place of those in a range.</summary>
    private void Replace(int from, int to, int count)
    {
        int following = EdgeCount - to;
        if (following > 0)
        {
            Array.Copy(_edges, to, _edges, from + count, following);
        }

        EdgeCount = from + count + following;
    }
}
