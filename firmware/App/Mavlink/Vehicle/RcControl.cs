namespace ThermalBridge.App.Mavlink;

/// <summary>One switch or knob of the pilot's transmitter. Only a movement counts, never a position.</summary>
internal sealed class RcControl
{
    private const int ShortestUs = 800;
    private const int LongestUs = 2200;
    private const int DeadBandUs = 25;
    private const int FireUs = 1800;
    private const int RearmUs = 1600;
    private const int Nowhere = -1;

    // The pulse at the last movement, and what it stands for.
    private int _anchorUs;
    private int _position = Nowhere;
    private bool _hasMoved;

    // Where it was when a movement was last released.
    private int _wanted = Nowhere;

    public bool IsDue => _wanted != Nowhere;

    /// <summary>Follows a knob. The position is what the pulse stands for; below 0 it leaves the last one.</summary>
    public void FollowKnob(int pulseUs, int position, bool isTrusted)
    {
        if (IsUsable(pulseUs, isTrusted) && (!isTrusted || pulseUs - _anchorUs is >= DeadBandUs or <= -DeadBandUs))
        {
            position = position < 0 ? _position : position;
            _hasMoved |= isTrusted && _anchorUs != 0 && position != _position;
            _anchorUs = pulseUs;
            _position = position;
        }
    }

    /// <summary>Follows a switch that fires as it rises.</summary>
    public void FollowSwitch(int pulseUs, bool isTrusted)
    {
        if (IsUsable(pulseUs, isTrusted))
        {
            bool wasUp = _position == 1;
            bool isUp = pulseUs > FireUs || (wasUp && pulseUs >= RearmUs);
            _hasMoved |= isTrusted && _anchorUs != 0 && isUp && !wasUp;
            _anchorUs = pulseUs;
            _position = isUp ? 1 : 0;
        }
    }

    /// <summary>Makes a movement due if the link has held since, and otherwise forgets it.</summary>
    public void Release(bool hasLinkHeld)
    {
        if (_hasMoved && hasLinkHeld)
        {
            _wanted = _position;
        }

        _hasMoved = false;
    }

    /// <summary>Gives the position that is due, once.</summary>
    public int Take()
    {
        int wanted = _wanted;
        _wanted = Nowhere;
        return wanted;
    }

    private bool IsUsable(int pulseUs, bool isTrusted)
    {
        bool isUsable = pulseUs is >= ShortestUs and <= LongestUs;
        _hasMoved &= isUsable && isTrusted;
        _anchorUs = isUsable ? _anchorUs : 0;
        return isUsable;
    }
}
