using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Threading.Channels;

namespace ThermalBridge.Desktop.Ui;

/// <summary>The WebSocket of one open page. Each message is a JSON object; js/board/link.js is the other end.</summary>
internal sealed class PageSocket(WebSocket socket)
{
    private const int LongestMessageBytes = 16384;
    private const int MostUnsentMessages = 4096;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly Channel<object> _outbox = Channel.CreateBounded<object>(MostUnsentMessages);

    /// <summary>Never waits. A page that has stopped reading is dropped, and starts afresh when it connects again.</summary>
    public void Post(object message)
    {
        if (!_outbox.Writer.TryWrite(message))
        {
            socket.Abort();
        }
    }

    /// <summary>Ends when the page closes, or sends what it never would.</summary>
    public async Task RunAsync(Action<PageMessage> receive, CancellationToken stop)
    {
        using var closed = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task[] both = [SendAsync(closed.Token), ReceiveAsync(receive, closed.Token)];
        await Task.WhenAny(both);
        await closed.CancelAsync();
        try
        {
            await Task.WhenAll(both);
        }
        catch (Exception exception) when (exception is OperationCanceledException or WebSocketException or JsonException)
        {
            // The page is gone, so there is nobody to tell.
        }
    }

    private async Task SendAsync(CancellationToken closed)
    {
        await foreach (object message in _outbox.Reader.ReadAllAsync(closed))
        {
            await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message, Json), WebSocketMessageType.Text, true, closed);
        }
    }

    private async Task ReceiveAsync(Action<PageMessage> receive, CancellationToken closed)
    {
        byte[] buffer = new byte[LongestMessageBytes];
        for (int length = 0; length < buffer.Length;)
        {
            ValueWebSocketReceiveResult part = await socket.ReceiveAsync(buffer.AsMemory(length), closed);
            if (part.MessageType != WebSocketMessageType.Text)
            {
                return;
            }

            length += part.Count;
            if (part.EndOfMessage)
            {
                receive(JsonSerializer.Deserialize<PageMessage>(buffer.AsSpan(0, length), Json) ?? throw new JsonException());
                length = 0;
            }
        }
    }
}

/// <summary>What a page wants: "ask" with a line, "escape" or "search". A quiet line is kept out of the console's log.</summary>
internal sealed record PageMessage(string? Type, int Id, string? Line, bool Quiet);
