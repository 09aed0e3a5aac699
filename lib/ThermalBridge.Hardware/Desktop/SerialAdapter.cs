using System.IO.Ports;

namespace ThermalBridge.Hardware;

/// <summary>A serial port of the PC. It is silent while its adapter is unplugged, and opens again when that returns.</summary>
public sealed class SerialAdapter : ISerialPort, IDisposable
{
    private const int ReopenPeriodMs = 500;
    private const int IoDeadlineMs = 1000;
    private const int BitsPerByte = 10;

    private SerialPort? _port;
    private bool _isDisposed;
    private int _baudRate;
    private long _lastOpenMs;
    private long _writtenUntilMs;

    /// <summary>Opens the port, at 8N1.</summary>
    /// <param name="name">The port, such as COM3 or /dev/ttyUSB0.</param>
    /// <param name="baudRate">Bits per second.</param>
    /// <exception cref="IOException">It cannot be opened at that rate. The message says why, and what to check.</exception>
    public SerialAdapter(string name, int baudRate)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        _baudRate = baudRate;
        try
        {
            Connect();
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            throw new IOException(ExplainOpenFault(name, baudRate, exception), exception);
        }
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public int ReceiveCapacity => 65536;

    /// <inheritdoc/>
    public int BaudRate
    {
        get => _baudRate;
        set
        {
            if (value <= 0)
            {
                return;
            }

            // A USB adapter still holds the last frame when the driver calls it sent.
            Thread.Sleep((int)Math.Max(0, _writtenUntilMs - Environment.TickCount64));
            _baudRate = value;
            Use(port => port.BaudRate = value);
        }
    }

    /// <inheritdoc/>
    public int Available => Use(WaitingBytes);

    /// <summary>Whether the adapter was there when the port was last used.</summary>
    public bool IsPluggedIn => _port != null;

    /// <inheritdoc/>
    public int Read(byte[] buffer, int offset, int count) =>
        Use(port => Math.Min(count, WaitingBytes(port)) is > 0 and int waiting ? port.Read(buffer, offset, waiting) : 0);

    /// <inheritdoc/>
    public void Write(byte[] buffer, int offset, int count) => Use(port =>
    {
        port.Write(buffer, offset, count);
        long nowMs = Environment.TickCount64;
        long wireMs = (count * BitsPerByte * 1000L / _baudRate) + 1;
        _writtenUntilMs = Math.Clamp(_writtenUntilMs, nowMs, nowMs + IoDeadlineMs) + wireMs;
        return count;
    });

    /// <summary>Closes the port for good. It is silent from then on.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        Disconnect();
    }

    private static bool IsPortFault(Exception exception) => exception
        is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException
        or OperationCanceledException;

    // On Linux and macOS a vanished adapter throws only on a write, which a port that is only listened to never gets.
    private static int WaitingBytes(SerialPort port) =>
        port.BytesToRead is >= 0 and int count ? count : throw new IOException("the adapter is gone");

    private static string ExplainOpenFault(string name, int baudRate, Exception exception)
    {
        string[] known = SerialPort.GetPortNames();
        if (known.Contains(name, StringComparer.OrdinalIgnoreCase) || Path.Exists(name))
        {
            string cause = (exception.InnerException ?? exception).Message.ReplaceLineEndings(" ").TrimEnd('.');
            return $"cannot open serial port {name} at {baudRate} baud: {cause}; "
                + "check that it is a serial port, that you may use it and that no other program has it";
        }

        string others = known.Length == 0 ? "none" : string.Join(", ", known.Order().Take(8));
        return $"serial port {name} does not exist; this machine has {others}";
    }

    private void Connect()
    {
        _lastOpenMs = Environment.TickCount64;
        var port = new SerialPort(Name, _baudRate)
        {
            ReadBufferSize = ReceiveCapacity,
            ReadTimeout = IoDeadlineMs,
            WriteTimeout = IoDeadlineMs,
        };
        port.Open();
        _port = port;
    }

    private void Disconnect()
    {
        try
        {
            _port?.Dispose();
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            // Closing a port that has vanished fails, and it is closed all the same.
        }

        _port = null;
    }

    private int Use(Func<SerialPort, int> operation)
    {
        try
        {
            if (_port == null && !_isDisposed && Environment.TickCount64 - _lastOpenMs >= ReopenPeriodMs)
            {
                Connect();
            }

            return _port == null ? 0 : operation(_port);
        }
        catch (TimeoutException)
        {
            // The other end is not reading, and a UART would not wait for it either.
            return 0;
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            Disconnect();
            return 0;
        }
    }
}
