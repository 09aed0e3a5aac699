using System.Text;

namespace ThermalBridge.Desktop.Ui;

/// <summary>Gets in step with a console that may be booting, busy, at another rate or speaking MAVLink.</summary>
internal sealed class ConsoleFinder(ISerialPort port, IClock clock, ConsoleReader reader)
{
    /// <summary>The likeliest first.</summary>
    public static readonly int[] UsualBaudRates = [115200, 57600, 921600, 460800, 230400, 500000, 38400, 19200, 9600];

    // Long enough to hear a heartbeat, and for the greeting to leave at 9600 baud.
    private const int GreetingMs = 1300;
    private const int EscapeGuardMs = 1300;

    // Half a line may be waiting on the board, and "config interval 6" must not run for "config interval 600".
    private static readonly string EraseLine = new string('\b', ConsoleRequest.LongestLineBytes) + "\r\n";

    /// <summary>Whether the console answers. If it does, no earlier reply is still to come.</summary>
    public bool Greet()
    {
        // Earlier greetings may be answered late, and only the reply to a second question shows that they all have been.
        return Ask(EraseLine + "echo\r\n", "ok echo=") && Ask("trace\r\n", "ok trace=");
    }

    /// <summary>Calls the console back from MAVLink or from a pass-through.</summary>
    public void Escape()
    {
        Listen(EscapeGuardMs, null);
        Send("+++");
        Listen(EscapeGuardMs, null);
        reader.Heartbeats.Assume(null);
    }

    private bool Ask(string text, string replyStart)
    {
        Send(text);
        return Listen(GreetingMs, replyStart);
    }

    private void Send(string text) => port.Write(Encoding.ASCII.GetBytes(text), 0, text.Length);

    private bool Listen(int durationMs, string? wanted)
    {
        for (int startMs = clock.NowMs; clock.NowMs - startMs < durationMs;)
        {
            if (reader.HasStalled)
            {
                reader.Reset();
            }

            // Noise without a line end may stand before the reply.
            string? line = reader.Poll();
            if (wanted != null && line != null && line.Contains(wanted, StringComparison.Ordinal))
            {
                return true;
            }

            if (line == null)
            {
                clock.Idle();
            }
        }

        return false;
    }
}
