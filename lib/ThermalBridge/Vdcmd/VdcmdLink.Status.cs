namespace ThermalBridge.Vdcmd;

// Waiting on the status register.
internal sealed partial class VdcmdLink
{
    private const int StatusRegister = 0x0200;
    private const int BusyBit = 0x01;
    private const int FailedBit = 0x02;
    private const int ErrorCodeShift = 2;

    // What a master reads when the core lets go of the data line.
    private const int FloatingByte = 0xFF;

    // Under the 1 s for which a stuck bus holds up an ESP32, so that one such transfer is the last.
    private const int SilenceMs = 900;

    // The manual asks for "more than" its time for each slow command.
    private const int SlowMarginMs = 500;

    private const int MaxPollGapMs = 50;

    // How long the failed bit may stand alone before a command that nobody waits for counts as over.
    private const int InterimMs = 200;

    private int _failedBitSinceMs;

    public int StatusByte { get; private set; }

    /// <summary>The status byte of the last command that the core turned down.</summary>
    public int FailureStatus { get; private set; }

    /// <summary>Waits until the core can take a command. The result of the one before does not matter.</summary>
    public VdcmdFault AwaitIdle(int limitMs = SilenceMs) => Poll(limitMs, limitMs, wantsVerdict: false);

    /// <summary>Waits for the command that has just been executed, and gives the core's verdict.</summary>
    public VdcmdFault AwaitResult(int timeoutMs)
    {
        int restarts = Witness.Restarts;
        bool isSlow = timeoutMs > OrdinaryMs;
        int limitMs = isSlow ? timeoutMs + SlowMarginMs : timeoutMs;
        if (Poll(limitMs, isSlow ? limitMs : SilenceMs, wantsVerdict: true) != VdcmdFault.None)
        {
            return VdcmdFault.Unconfirmed;
        }

        // A core that has just booted shows the same status as one that has succeeded.
        if (Witness.Restarts != restarts)
        {
            return VdcmdFault.Interrupted;
        }

        if (StatusByte == 0)
        {
            return VdcmdFault.None;
        }

        FailureStatus = StatusByte;
        var code = (VdcmdFault)(StatusByte >> ErrorCodeShift);
        return code is >= VdcmdFault.Length and <= VdcmdFault.Parameter ? code : VdcmdFault.Failed;
    }

    private VdcmdFault Poll(int limitMs, int silenceLimitMs, bool wantsVerdict)
    {
        int startMs = Clock.NowMs;
        int heardMs = startMs;
        while (true)
        {
            bool isHeard = ReadStatus();
            int nowMs = Clock.NowMs;
            int elapsedMs = nowMs - startMs;
            bool isLate = elapsedMs >= limitMs;
            if (isHeard)
            {
                // Real cores show the failed bit alone on their way to a verdict, and may ignore a command meanwhile.
                bool isInterim = StatusByte == FailedBit
                    && (wantsVerdict ? !isLate : nowMs.MsSince(_failedBitSinceMs) < InterimMs);
                if ((StatusByte & BusyBit) == 0 && !isInterim)
                {
                    return VdcmdFault.None;
                }

                heardMs = nowMs;
            }

            if (isLate || nowMs - heardMs >= silenceLimitMs)
            {
                return isHeard ? VdcmdFault.Occupied : VdcmdFault.Silent;
            }

            // Ever less often: each transfer makes garbage in the platform's I2C class, and two lines of trace.
            Clock.Wait(Numbers.Min(elapsedMs / 8, MaxPollGapMs));
        }
    }

    /// <summary>Reads the status, and from an idle core that may have restarted, the evidence too.</summary>
    private bool ReadStatus()
    {
        if (!ReadRegister(StatusRegister, 1) || Buffer[0] == FloatingByte)
        {
            return false;
        }

        int nowMs = Clock.NowMs;
        _failedBitSinceMs = StatusByte == FailedBit ? _failedBitSinceMs : nowMs;
        int status = StatusByte = Buffer[0];
        VdcmdWitness witness = Witness;
        witness.NoteAnswer(nowMs);

        // A core that is on its way to a verdict has not restarted, and its buffer is not ours to read yet.
        if ((status & BusyBit) != 0 || status == FailedBit || !witness.IsDue)
        {
            return true;
        }

        bool isHeard = ReadHeldOpcode(out bool isRecognised);
        if (isHeard)
        {
            witness.Judge(isRecognised);
        }

        return isHeard;
    }

    /// <summary>A strange opcode is read twice, so that a flipped bit does not pass for a restart.</summary>
    private bool ReadHeldOpcode(out bool isRecognised)
    {
        isRecognised = false;
        for (int reading = 0; reading < 2 && !isRecognised; reading++)
        {
            if (!ReadRegister(ExecuteRegister, sizeof(int)))
            {
                return false;
            }

            isRecognised = Witness.Recognises(WordAt(Buffer, 0));
        }

        return true;
    }
}
