namespace ThermalBridge.Framing;

/// <summary>
/// Knows which replies may still be on their way. A reply names only its command (its key), but a core answers in order.
/// So once a request with another key has been answered, each earlier reply has come or never will. That request is a fence.
/// Two fences take turns, because a fence's own reply can be late as well.
/// A ping, which is sent unsettled, must have neither key.
/// </summary>
internal sealed class ReplyLedger
{
    // A key owns the bit at its remainder. Keys that share a bit cost a needless fence, never a wrong answer.
    private const int KeyBits = 31;

    private readonly int _firstFenceKey;
    private readonly int _secondFenceKey;
    private int _fenceKey;
    private int _owed;

    // While a fence is unanswered, it stands for all that was owed before it.
    private bool _awaitsFence;

    public ReplyLedger(int firstFenceKey, int secondFenceKey)
    {
        _firstFenceKey = firstFenceKey;
        _secondFenceKey = secondFenceKey;
        _fenceKey = firstFenceKey;
    }

    /// <summary>The key of the fence to send next.</summary>
    public int FenceKey => _fenceKey;

    public bool IsClear => _owed == 0 && !_awaitsFence;

    /// <summary>Whether a reply with this key could belong to an earlier request.</summary>
    public bool IsInDoubt(int key) => _awaitsFence || (_owed & (1 << (key % KeyBits))) != 0;

    public void Sent(int key)
    {
        if (key == _fenceKey && !_awaitsFence)
        {
            _awaitsFence = true;
            _owed = 0;
        }
        else
        {
            _owed |= 1 << (key % KeyBits);
        }
    }

    /// <summary>Bytes were sent that may bring any reply.</summary>
    public void SentUnknown() => _owed = -1;

    /// <summary>
    /// A fence, or a request whose key was not in doubt, was answered. After a retry, a second reply may follow.
    /// </summary>
    public void Answered(int key, bool wasRetried)
    {
        if (key == _fenceKey)
        {
            _awaitsFence = false;
            _fenceKey = key == _firstFenceKey ? _secondFenceKey : _firstFenceKey;
        }
        else
        {
            _owed = wasRetried ? 1 << (key % KeyBits) : 0;
        }
    }
}
