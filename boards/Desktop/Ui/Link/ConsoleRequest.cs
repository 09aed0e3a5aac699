using System.Globalization;
using System.Text;

namespace ThermalBridge.Desktop.Ui;

/// <summary>A line for the console, with what the link must know about it, and whom to give its reply.</summary>
internal sealed class ConsoleRequest(string line, Action<ConsoleReply> answer)
{
    public const int LongestLineBytes = 256;

    private const int QuickReplyMs = 8000;

    // The slowest vendor command is a calibration of 25 s.
    private const int SlowReplyMs = 40_000;

    private readonly string[] _words =
    [
        .. line.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word[0] != '#'),
    ];

    public string Line => line;

    public bool IsCancel => _words is ["cancel"];

    /// <summary>Whether its reply may describe an image.</summary>
    public bool MayGiveImage => _words is ["snap" or "send" or "press", ..];

    public bool CanBeCancelled => MayGiveImage || _words is ["files"];

    /// <summary>The longest silence before the reply's next line.</summary>
    public int PatienceMs => IsPlainRead ? QuickReplyMs : SlowReplyMs;

    // What the page asks by itself is among these, so a board that has lost its power is soon noticed.
    private bool IsPlainRead => _words is [not ("save" or "selftest" or "snap" or "ffc" or "files" or "cancel")]
        or ["camera", "status" or "info" or "list" or "choices"];

    /// <summary>Why this line must not be sent, or null.</summary>
    public ConsoleReply? Refusal()
    {
        if (_words.Length == 0 || line.Any(character => char.IsControl(character) && character != '\t'))
        {
            return ConsoleReply.Failure("syntax", "give one command, on one line");
        }

        if (Encoding.UTF8.GetByteCount(line) > LongestLineBytes)
        {
            return ConsoleReply.Failure("syntax", $"a line is at most {LongestLineBytes} bytes");
        }

        return _words is ["bridge", ..] or ["camera", "bridge", ..] or ["send", _, "ymodem"]
            ? ConsoleReply.Failure("unsupported", "'bridge' and 'ymodem' take the port over, so they are for a terminal program")
            : null;
    }

    /// <summary>The rate to which the board changes after this reply, if it does.</summary>
    public int? NewBaudRate(string final)
    {
        if (_words is not ["config", "host-baud", string rate, ..] || !HasTakenEffect(final))
        {
            return null;
        }

        bool isHex = rate.StartsWith("0x", StringComparison.Ordinal);
        NumberStyles style = isHex ? NumberStyles.HexNumber : NumberStyles.Integer;
        return int.TryParse(isHex ? rate[2..] : rate, style, CultureInfo.InvariantCulture, out int baudRate) ? baudRate : null;
    }

    public bool ClosesConsole(string final) => _words is ["config", "host", "mavlink", ..] && HasTakenEffect(final);

    public void Answer(ConsoleReply reply) => answer(reply);

    // With "save" at its end, a change stays in force even if it could not be stored.
    private static bool HasTakenEffect(string final) =>
        final.StartsWith("ok", StringComparison.Ordinal) || final.StartsWith("err storage", StringComparison.Ordinal);
}
