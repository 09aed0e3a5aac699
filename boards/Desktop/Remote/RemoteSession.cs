using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Spectre.Console;
using ThermalBridge.App.Text;

namespace ThermalBridge.Desktop.Remote;

/// <summary>The host's side of the console: sends lines, prints replies, and checks and saves images.</summary>
internal sealed partial class RemoteSession(ISerialPort port, IClock clock, ImageFolder folder, TextWriter output)
{
    private const int ReplyMs = 8000;

    // The slowest vendor command is a calibration of 25 s.
    private const int SlowReplyMs = 40000;
    private const int TransferSilenceMs = 5000;
    private const int RateChangeMs = 100;

    private static readonly string[] SlowCommands =
        ["do", "set", "camera", "defaults", "save", "press", "selftest", "snap", "files", "rm"];

    private readonly ConsoleStream _stream = new(port, clock);
    private bool _hasSent;
    private bool _isOutOfStep;

    /// <summary>Returns whether every reply was ok and every image whole.</summary>
    public bool Run(IEnumerable<string> lines)
    {
        _stream.Discard();
        bool isAllOk = true;
        foreach (string line in lines)
        {
            isAllOk &= Execute(line);
            if (_isOutOfStep)
            {
                // A late reply would be taken for the next command's.
                break;
            }
        }

        return isAllOk;
    }

    private static bool IsFinal(string line) =>
        line == "ok" || line.StartsWith("ok ", StringComparison.Ordinal) || line.StartsWith("err ", StringComparison.Ordinal);

    private static int Number(Match match, string group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(  bytes=(?<total>\d{1,9})|data (?<block>\d{1,9}))$")]
    private static partial Regex TransferLine();

    [GeneratedRegex(@"^(! .*)?ok( file=(?<name>\S+))? bytes=(?<bytes>\d{1,9}) crc32=(?<crc>[0-9A-Fa-f]{8})")]
    private static partial Regex Summary();

    [GeneratedRegex(@"^ok host-baud=(?<rate>[1-9]\d{2,6})\b")]
    private static partial Regex HostBaud();

    private bool Execute(string line)
    {
        Words words = CommandLines.Split(line);
        if (words.Count == 0)
        {
            return true;
        }

        if (words.Is(words.Is(0, "camera") ? 1 : 0, "bridge") || (words.Is(0, "send") && words.Is(2, "ymodem")))
        {
            return Fail("unsupported", "'bridge' and 'ymodem' are for a terminal program; here 'send NAME' fetches an image");
        }

        byte[] request = Encoding.UTF8.GetBytes(line + "\r\n");
        port.Write(request, 0, request.Length);
        int deadlineMs = SlowCommands.Any(name => words.Is(0, name)) ? SlowReplyMs : ReplyMs;
        bool areImagesWhole = true;
        bool isFirst = !_hasSent;
        _hasSent = true;

        // Events do not put the deadline off; lines that belong to the reply do.
        for (int sinceMs = clock.NowMs; clock.NowMs - sinceMs <= deadlineMs && _stream.ReadLine(deadlineMs) is string reply;)
        {
            string? last = reply;
            if (isFirst && reply.StartsWith("err unknown no command", StringComparison.Ordinal))
            {
                // Noise or half a line may have been waiting on the board. Nothing has run, and now it is gone.
                return Execute(line);
            }

            if (TransferLine().IsMatch(reply))
            {
                areImagesWhole &= ReceiveImage(reply, out last);
            }
            else
            {
                Print(reply);
            }

            if (last == null || IsFinal(last))
            {
                FollowRate(words, last);
                return areImagesWhole && last != null && last[0] == 'o';
            }

            sinceMs = reply.StartsWith("  ", StringComparison.Ordinal) ? clock.NowMs : sinceMs;
        }

        _isOutOfStep = true;
        return Fail("timeout", $"no reply from {port.Name} at {port.BaudRate} baud; check wiring, port and baud, "
            + "and that the board's host setting is 'console'");
    }

    /// <summary>The board changes its rate once it has answered, so the next line must go at the new one.</summary>
    private void FollowRate(Words command, string? reply)
    {
        Match match = HostBaud().Match(reply ?? "");
        if (match.Success && command.Count > 2)
        {
            port.BaudRate = Number(match, "rate");
            for (int startMs = clock.NowMs; clock.MsSince(startMs) < RateChangeMs;)
            {
                clock.Idle();
            }
        }
    }

    /// <summary>Takes a transfer up to its last line, which is null if that never came.</summary>
    private bool ReceiveImage(string firstLine, out string? lastLine)
    {
        using var image = new MemoryStream();
        lastLine = Console.IsErrorRedirected
            ? Collect(firstLine, image, null)
            : AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
                .Progress().AutoClear(true)
                .Columns(new ProgressBarColumn(), new PercentageColumn(), new DownloadedColumn(), new TransferSpeedColumn())
                .Start(context => Collect(firstLine, image, context.AddTask("image")));
        Match summary = Summary().Match(lastLine ?? "");
        if (lastLine != null && lastLine.StartsWith("err ", StringComparison.Ordinal))
        {
            Print(lastLine);
            return false;
        }

        byte[] bytes = image.ToArray();
        if (!summary.Success || Number(summary, "bytes") != bytes.Length
            || uint.Parse(summary.Groups["crc"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                != System.IO.Hashing.Crc32.HashToUInt32(bytes))
        {
            _stream.Discard();
            return Fail("corrupt", $"the image lost or changed bytes on {port.Name} and was not saved; "
                + "try again, or lower the baud rate");
        }

        try
        {
            output.WriteLine($"  saved {folder.Save(summary.Groups["name"].Value, bytes)}");
        }
        catch (Exception exception) when (FolderVolume.IsFileFault(exception))
        {
            return Fail("storage", $"cannot save the image: {exception.Message}");
        }

        Print(lastLine!);
        return true;
    }

    private string? Collect(string? line, MemoryStream image, ProgressTask? progress)
    {
        for (; line != null && !IsFinal(line) && !(line.StartsWith('!') && Summary().IsMatch(line));
            line = _stream.ReadLine(TransferSilenceMs))
        {
            Match match = TransferLine().Match(line);
            if (match.Groups["total"].Success)
            {
                progress?.MaxValue(Number(match, "total"));
            }
            else if (match.Success && !_stream.CopyTo(image, Number(match, "block"), TransferSilenceMs))
            {
                return null;
            }
            else if (line is ['!' or '<' or '>', ' ', ..])
            {
                Print(line);
            }

            progress?.Value(image.Length);
        }

        return line;
    }

    // Noise on the line must not reach a terminal as control codes.
    private void Print(string line) =>
        output.WriteLine(string.Concat(line.Select(character => character is < ' ' or > '~' ? '?' : character)));

    private bool Fail(string code, string message)
    {
        output.WriteLine($"err {code} {message}");
        return false;
    }
}
