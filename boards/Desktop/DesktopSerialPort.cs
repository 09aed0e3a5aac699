using System.IO.Ports;

namespace ThermalBridge.Desktop;

/// <summary>A serial port of the PC. While its adapter is unplugged it is silent, and it is opened again when it returns.</summary>
internal sealed class DesktopSerialPort : ISerialPort, IDisposable
{
    private const int ReopenPeriodMs = 500;
    private const int IoDeadlineMs = 1000;
    private const int BitsPerByte = 10;

    private SerialPort? _port;
    private int _baudRate;
    private long _lastOpenMs;
    private long _writtenUntilMs;

    private DesktopSerialPort(string name, int baudRate)
    {
        Name = name;
        _baudRate = baudRate;
    }

    public string Name { get; }

    public int ReceiveCapacity => 65536;

    public int BaudRate
    {
        get => _baudRate;
        set
        {
            // A USB adapter still holds the last frame when the driver calls it sent.
            Thread.Sleep((int)Math.Max(0, _writtenUntilMs - Environment.TickCount64));
            _baudRate = value;
            Use(port => port.BaudRate = value);
        }
    }

    public int Available => Use(port => port.BytesToRead);

    public static DesktopSerialPort Open(string name, int baudRate)
    {
        var port = new DesktopSerialPort(name, baudRate);
        try
        {
            port.Connect();
            return port;
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            string[] known = SerialPort.GetPortNames();
            bool exists = known.Contains(name, StringComparer.OrdinalIgnoreCase) || Path.Exists(name);
            throw new UsageException(exists
                ? $"cannot open serial port {name} at {baudRate} baud: {(exception.InnerException ?? exception).Message.ReplaceLineEndings(" ").TrimEnd('.')}; check that it is a serial port, that you may use it and that no other program has it"
                : $"serial port {name} does not exist; {(known.Length == 0 ? "this machine has none" : "this machine has " + string.Join(", ", known.Order().Take(8)))}");
        }
    }

    public int Read(byte[] buffer, int offset, int count) =>
        Use(port => Math.Min(count, port.BytesToRead) is > 0 and int waiting ? port.Read(buffer, offset, waiting) : 0);

    public void Write(byte[] buffer, int offset, int count) => Use(port =>
    {
        port.Write(buffer, offset, count);
        long nowMs = Environment.TickCount64;
        _writtenUntilMs = Math.Clamp(_writtenUntilMs, nowMs, nowMs + IoDeadlineMs) + (count * BitsPerByte * 1000L / _baudRate) + 1;
        return count;
    });

    public void Dispose()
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

    private static bool IsPortFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException or OperationCanceledException;

    private void Connect()
    {
        _lastOpenMs = Environment.TickCount64;
        var port = new SerialPort(Name, _baudRate) { ReadBufferSize = ReceiveCapacity, ReadTimeout = IoDeadlineMs, WriteTimeout = IoDeadlineMs };
        port.Open();
        _port = port;
    }

    private int Use(Func<SerialPort, int> operation)
    {
        try
        {
            if (_port == null && Environment.TickCount64 - _lastOpenMs >= ReopenPeriodMs)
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
            Dispose();
            return 0;
        }
    }
}
