using System.Collections.Concurrent;

namespace ThermalBridge.Desktop;

/// <summary>Stdin and stdout as the host's UART. It never drops input: a long script waits in its pipe.</summary>
internal sealed class StandardStreamsPort : ISerialPort, IDisposable
{
    private readonly BlockingCollection<byte[]> _chunks = new(boundedCapacity: 16);
    private readonly Stream _output = Console.OpenStandardOutput();
    private ReadOnlyMemory<byte> _unread;

    public StandardStreamsPort() => new Thread(PumpInput) { IsBackground = true }.Start();

    public string Name => "stdin";

    public int BaudRate { get; set; } = 115200;

    public int ReceiveCapacity => int.MaxValue;

    public bool HasEnded => _unread.IsEmpty && _chunks.IsCompleted;

    public int Available
    {
        get
        {
            if (_unread.IsEmpty && _chunks.TryTake(out byte[]? chunk))
            {
                _unread = chunk;
            }

            return _unread.Length;
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(count, Available);
        _unread[..count].CopyTo(buffer.AsMemory(offset));
        _unread = _unread[count..];
        return count;
    }

    public void Write(byte[] buffer, int offset, int count) => _output.Write(buffer, offset, count);

    // The queue is left to the collector, because the reading thread may still be blocked on stdin.
    public void Dispose() => _output.Dispose();

    private void PumpInput()
    {
        try
        {
            foreach (byte[] chunk in ScriptStream.ReadChunks(Console.OpenStandardInput()))
            {
                // A terminal sends nothing until Enter, which would spoil the escape.
                bool isTypedEscape = !Console.IsInputRedirected && chunk.AsSpan().TrimEnd("\r\n"u8).SequenceEqual("+++"u8);
                _chunks.Add(isTypedEscape ? chunk[..3] : chunk);
            }
        }
        catch (IOException exception)
        {
            Console.Error.WriteLine($"thermalbridge: cannot read the input: {exception.Message}");
        }
        finally
        {
            _chunks.CompleteAdding();
        }
    }
}
