using System;

namespace ThermalBridge;

/// <summary>A core on the UART. All such probes share one bare link, because a vendor's own holds about 2 KB of heap.</summary>
internal abstract class UartKind : CoreKind
{
    private const int BriefMs = 60;

    // A driver's retry would hear the rest of an answer that begins just in time, so a patient probe must too.
    private const int RestOfAnswerMs = 120;
    private const int LongestAnswerBytes = 64;

    private readonly int _replyTimeoutMs;

    /// <param name="name">The driver's name on the console.</param>
    /// <param name="wiring">The board's links.</param>
    /// <param name="replyTimeoutMs">How long the driver waits for a reply.</param>
    /// <param name="baudRates">The rates that the core can be at, its default first.</param>
    protected UartKind(string name, CoreWiring wiring, int replyTimeoutMs, params int[] baudRates)
        : base(name, Bus.CoreUart, wiring, baudRates) => _replyTimeoutMs = replyTimeoutMs;

    public override bool Probe(ITrace? trace) => Probe(trace, BriefMs, BriefMs);

    public override bool ProbePatiently(ITrace? trace) => Probe(trace, _replyTimeoutMs, _replyTimeoutMs + RestOfAnswerMs);

    /// <summary>Rids the core's parser and the port of old bytes, and sends the question.</summary>
    protected abstract void Ask(DeviceLink link);

    /// <summary>Whether an answer of this kind of core starts at an offset.</summary>
    protected abstract bool IsAnswerAt(byte[] buffer, int at, int end);

    private bool Probe(ITrace? trace, int silentMs, int longestMs)
    {
        DeviceLink? link = Wiring.ProbeLink;
        if (link == null)
        {
            return false;
        }

        link.Diagnostics.Trace = trace;
        Ask(link);
        byte[] buffer = link.Buffer;
        int startMs = link.Clock.NowMs;
        bool isFound = false;
        int heardMs = 0;
        int end = 0;
        while (true)
        {
            if (end == buffer.Length)
            {
                // No amount of noise may crowd the answer out.
                link.Diagnostics.Received(buffer, 0, end - LongestAnswerBytes);
                Array.Copy(buffer, end - LongestAnswerBytes, buffer, 0, LongestAnswerBytes);
                end = LongestAnswerBytes;
            }

            // What comes at once is an echo, and what never stops is noise.
            int elapsedMs = link.Clock.MsSince(startMs);
            bool isLastLook = elapsedMs > longestMs || (elapsedMs > silentMs && elapsedMs - heardMs > RestOfAnswerMs);
            int at = Numbers.Max(0, end - LongestAnswerBytes);
            int count = link.Uart.Read(buffer, end, buffer.Length - end);
            end += count;
            heardMs = count > 0 ? elapsedMs : heardMs;
            for (; count > 0 && at < end && !isFound; at++)
            {
                isFound = IsAnswerAt(buffer, at, end);
            }

            // The driver is not to begin in the middle of this answer.
            if (isLastLook || (isFound && elapsedMs - heardMs > BriefMs))
            {
                link.Diagnostics.Received(buffer, 0, end);
                return isFound;
            }

            link.Clock.Idle();
        }
    }
}
