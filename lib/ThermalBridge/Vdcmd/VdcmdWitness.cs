namespace ThermalBridge.Vdcmd;

/// <summary>
/// Tells a restart from a pause: the core's command buffer is RAM, so the last opcode put there outlives only a pause.
/// Every link on a bus shares one, since a probe overwrites that buffer too.
/// </summary>
internal sealed class VdcmdWitness
{
    private const int Nothing = 0;

    // A core takes about a second to boot, so it cannot have done so between two answers as close as this.
    private const int ShortestBootMs = 250;

    private int _heldOpcode;

    // One whose write was not acknowledged may have arrived all the same.
    private int _offeredOpcode;
    private int _heardMs;
    private bool _isInDoubt;
    private int _restartsTaken;

    /// <summary>Whether this core has been seen to give its buffer back. Until then there is no evidence.</summary>
    public bool IsReliable { get; private set; }

    public int Restarts { get; private set; }

    /// <summary>Whether a restart has been seen that the driver has not dealt with yet.</summary>
    public bool HasRestarted => Restarts != _restartsTaken;

    /// <summary>Whether the buffer must be read before the core's answers are trusted.</summary>
    public bool IsDue => _isInDoubt && IsReliable && _heldOpcode != Nothing;

    public bool TakeRestart()
    {
        bool hasRestarted = HasRestarted;
        _restartsTaken = Restarts;
        return hasRestarted;
    }

    public void AssumeRestart() => Restarts++;

    public void Doubt() => _isInDoubt = true;

    public void NoteAnswer(int nowMs)
    {
        _isInDoubt |= nowMs.MsSince(_heardMs) > ShortestBootMs;
        _heardMs = nowMs;
    }

    public void NoteHeader(int opcode, bool isAcknowledged)
    {
        _offeredOpcode = opcode;
        if (isAcknowledged)
        {
            _heldOpcode = opcode;
        }
    }

    public bool Recognises(int opcode) => opcode != Nothing && (opcode == _heldOpcode || opcode == _offeredOpcode);

    /// <summary>Takes a reading of the buffer from right after a command.</summary>
    public void Qualify(bool isRecognised)
    {
        IsReliable = isRecognised;
        _isInDoubt = false;
    }

    /// <summary>Takes a reading of the buffer that was due.</summary>
    public void Judge(bool isRecognised)
    {
        _isInDoubt = false;
        if (!isRecognised)
        {
            _heldOpcode = _offeredOpcode = Nothing;
            Restarts++;
        }
    }
}
