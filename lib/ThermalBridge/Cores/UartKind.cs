using System;

namespace ThermalBridge;

/// <summary>A core on the UART. All such probes share one bare link, because a vendor's own link holds about 2 KB of heap.</summary>
internal abstract class UartKind : CoreKind
{
    private const int BriefMs = 60;
    private const int LongestAnswerBytes = 64;

    private readonly int _replyTimeoutMs;

    /// <param name="name">The driver's name on the console.</param>
    /// <param name="wiring">The board's links.</param>
    /// <param name="replyTimeoutMs">How long the driver waits for a reply.</param>
    /// <param name="baudRates">The rates that the core can be at, its default first.</param>
    protected UartKind(string name, CoreWiring wiring, int replyTimeoutMs, params int[] baudRates)
        : base(name, Bus.CoreUart, wiring, baudRates) => _replyTimeoutMs = replyTimeoutMs;

    public override bool Probe(ITrace? trace) => Probe(trace, BriefMs);

    public override bool ProbePatiently(ITrace? trace) => Probe(trace, _replyTimeoutMs);

    /// <summary>Rids the core's parser and the port of old bytes, and sends the question.</summary>
    protected abstract void Ask(DeviceLink link);

    /// <summary>Whether the whole answer of a running core starts at an offset.</summary>
    protected abstract bool IsAnswerAt(byte[] buffer, int at, int end);

    private bool Probe(ITrace? trace, int timeoutMs)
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

            bool isLastLook = link.Clock.MsSince(startMs) > timeoutMs;
            int at = Numbers.Max(0, end - LongestAnswerBytes);
            int count = link.Uart.Read(buffer, end, buffer.Length - end);
            end += count;
            bool isFound = false;
            for (; count > 0 && at < end && !isFound; at++)
            {
                isFound = IsAnswerAt(buffer, at, end);
            }

            if (isFound || isLastLook)
            {
                link.Diagnostics.Received(buffer, 0, end);
                return isFound;
            }

            link.Clock.Idle();
        }
    }
}
