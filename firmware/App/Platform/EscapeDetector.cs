namespace ThermalBridge.App.Platform;

/// <summary>Finds +++ between two silences of a second in the host's input.</summary>
internal sealed class EscapeDetector
{
    public const int Length = 3;
    public const byte Plus = (byte)'+';

    private const int GuardMs = 1000;

    // Timers on both sides are coarse, and a person's "one second" must do.
    private const int ShortestGuardMs = GuardMs - 50;

    private int _lastInputMs;
    private int _heldPluses;

    public void Reset(int nowMs)
    {
        _lastInputMs = nowMs;
        _heldPluses = 0;
    }

    /// <summary>Takes new input, and says whether it may be part of an escape. If not, call <see cref="Release"/>.</summary>
    public bool Holds(byte[] bytes, int offset, int count, int nowMs)
    {
        bool holds = _heldPluses + count <= Length && (_heldPluses > 0 || nowMs.MsSince(_lastInputMs) >= ShortestGuardMs);
        for (int index = 0; holds && index < count; index++)
        {
            holds = bytes[offset + index] == Plus;
        }

        _lastInputMs = nowMs;
        _heldPluses += holds ? count : 0;
        return holds;
    }

    /// <summary>Gives up the pluses held so far, and returns how many they were.</summary>
    public int Release()
    {
        int pluses = _heldPluses;
        _heldPluses = 0;
        return pluses;
    }

    public bool HasEscaped(int nowMs) => _heldPluses == Length && nowMs.MsSince(_lastInputMs) >= ShortestGuardMs;

    /// <summary>Whether too few pluses have been followed by silence, so that they are to be released.</summary>
    public bool HasLapsed(int nowMs) => _heldPluses is > 0 and < Length && nowMs.MsSince(_lastInputMs) > GuardMs;
}
