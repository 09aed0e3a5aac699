namespace ThermalBridge.Simulation;

/// <summary>Sends a core's replies on its UART, with the quirks that any such core can have.</summary>
internal sealed class QuirkyLine
{
    private const long SlowUs = 300_000;
    private const long GapUs = 40_000;
    private const int Parts = 3;

    private readonly byte[] _noise = { 0x00, 0xFF, 0x78, 0x56, 0x0D, 0xF0, 0x05, 0x55, 0x20 };
    private readonly SimulatedCore _core;
    private readonly SimulatedUart _uart;

    public QuirkyLine(SimulatedCore core, SimulatedUart uart)
    {
        _core = core;
        _uart = uart;
    }

    public void Send(byte[] reply, int count, long atUs)
    {
        atUs += _core.Has(Quirk.SlowReplies) ? SlowUs : 0;
        if (_core.Has(Quirk.NoiseBetweenReplies))
        {
            _uart.Send(_noise, 0, _noise.Length, atUs);
        }

        int parts = _core.Has(Quirk.RepliesInParts) ? Parts : 1;
        for (int part = 0; part < parts; part++)
        {
            int start = count * part / parts;
            _uart.Send(reply, start, (count * (part + 1) / parts) - start, atUs);
            atUs = _uart.SentUntilUs + GapUs;
        }
    }
}
