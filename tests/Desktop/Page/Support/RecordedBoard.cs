using System.Collections.Concurrent;
using System.Text;

namespace ThermalBridge.Tests.Page;

/// <summary>A port that gives the recorded answers of firmware 0.1.0. A test may change them, to play a hostile device.</summary>
internal sealed class RecordedBoard : IDisposable
{
    private readonly PseudoTerminal _port = new();
    private string _unread = "";

    public RecordedBoard()
    {
        string recording = File.ReadAllText(Repository.PathOf("tests/Desktop/Fixtures/page-answers-0.1.0.txt"));
        foreach (string exchange in ("\n" + recording.TrimEnd()).Split("\n$ ", StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = exchange.Split('\n', 2);
            Answers[parts[0]] = parts[1];
        }

        _port.Serve(Answer);
    }

    public string Path => _port.Path;

    public ConcurrentDictionary<string, string> Answers { get; } = [];

    /// <summary>The lines for which there was no answer.</summary>
    public ConcurrentQueue<string> Unknown { get; } = [];

    public void Send(string lines) => _port.Write(lines.Replace("\n", "\r\n") + "\r\n");

    public void Dispose() => _port.Dispose();

    private void Answer()
    {
        string[] lines = (_unread + Encoding.Latin1.GetString(_port.Read(20))).Split("\r\n");
        _unread = lines[^1];
        foreach (string line in lines[..^1].Select(line => line.Trim('\b')).Where(line => line != ""))
        {
            if (!Answers.TryGetValue(line, out string answer))
            {
                Unknown.Enqueue(line);
            }

            Send(answer ?? "err unknown no command");
        }
    }
}
