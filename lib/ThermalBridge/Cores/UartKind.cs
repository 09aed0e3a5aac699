namespace ThermalBridge;

/// <summary>A core on the UART. All such probes share one bare link, because a vendor's own link holds about 2 KB of heap.</summary>
internal abstract class UartKind : CoreKind
{
    protected UartKind(string name, CoreWiring wiring, params int[] baudRates)
        : base(name, Bus.CoreUart, wiring, baudRates)
    {
    }

    public override bool Probe(ITrace? trace)
    {
        DeviceLink? link = Wiring.ProbeLink;
        if (link == null)
        {
            return false;
        }

        link.Diagnostics.Trace = trace;
        int timeoutMs = Ask(link);
        int end = link.Collect(timeoutMs, timeoutMs, timeoutMs);
        int at = 0;
        while (at < end && !IsAnswerAt(link.Buffer, at, end))
        {
            at++;
        }

        return at < end;
    }

    /// <summary>Rids the core's parser and the port of old bytes, sends the question, and returns how many ms the answer may take.</summary>
    protected abstract int Ask(DeviceLink link);

    /// <summary>Whether the answer of a running core starts at an offset.</summary>
    protected abstract bool IsAnswerAt(byte[] buffer, int at, int end);
}
