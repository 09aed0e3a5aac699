// Doubles of what we call in System.IO.Ports.
using ThermalBridge.Doubles;

namespace System.IO.Ports;

public enum Parity
{
    None,
}

public enum StopBits
{
    One = 1,
}

public sealed class SerialPort : IDisposable
{
    private const int Esp32FifoBytes = 128;
    private const int Stm32UnsentBytes = 2;

    private readonly Chip _chip = Chip.Current;
    private readonly string _name;
    private readonly Uart _uart;
    private int _baudRate;
    private int _bufferSize = 256;
    private bool _opened;

    public SerialPort(
        string portName, int baudRate = 9600, Parity parity = Parity.None, int dataBits = 8, StopBits stopBits = StopBits.One)
    {
        _chip.Require(parity == Parity.None && dataBits == 8 && stopBits == StopBits.One, "not 8N1");
        _name = portName;
        _baudRate = baudRate;
        _uart = _chip.Uart(portName);
        _uart.NameIsTaken = _uart.NameIsTaken ? throw new ArgumentException("The port exists.", nameof(portName)) : true;
    }

    public int BaudRate
    {
        get => _baudRate;
        set
        {
            RequireSilence();
            _uart.BaudRate = _baudRate = value;
        }
    }

    public int BytesToRead
    {
        get
        {
            _chip.Scheduler.RunUncountedCode(microseconds: 5);
            Exception? fault = _uart.NextFault;
            _uart.NextFault = null;
            return fault == null ? _uart.Ring.Count : throw fault;
        }
    }

    public bool InvertSignalLevels
    {
        get => _uart.Inverted;
        set
        {
            _chip.Require(_chip.IsEsp32 || _opened, "an STM32 was told to invert a port that has no driver yet");
            _uart.Inverted = _chip.IsEsp32 && _opened ? throw new InvalidOperationException() : value;
        }
    }

    public int ReadBufferSize
    {
        get => _bufferSize;
        set => _bufferSize = _opened ? throw new InvalidOperationException() : value;
    }

    public int ReceivedBytesThreshold
    {
        get => _uart.EventThreshold;
        set => _uart.EventThreshold = value;
    }

    public void Open()
    {
        _chip.OpenBus(_name, "TX", "RX");
        _opened = true;
        _uart.Open(_bufferSize);
        _uart.BaudRate = _baudRate;
        _uart.Inverted &= _chip.IsEsp32;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        _chip.Require(count <= _uart.Ring.Count, "Read would wait for ever");
        _uart.Read(buffer.AsSpan(offset, count));
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        _chip.Require(_opened && count > 0, "Write would wait for ever");
        _uart.Send(buffer.AsSpan(offset, count).ToArray());

        // It returns while the last bytes are still in the hardware: at once if all fit an ESP32's FIFO.
        long handedOverMicroseconds =
            _uart.SendingUntilMicroseconds - _uart.WireMicroseconds(_chip.IsEsp32 ? Esp32FifoBytes : Stm32UnsentBytes);
        if (!_chip.IsEsp32 || handedOverMicroseconds > _chip.Microseconds)
        {
            _uart.BlockedWrites++;
            _chip.Scheduler.AwaitEvent(handedOverMicroseconds);
        }
    }

    public void Dispose()
    {
        RequireSilence();
        _chip.OpenBuses.Remove(_name);
        _uart.NameIsTaken = _opened = false;
        _uart.Close();

        // As on an image that has no native half for the port.
        if (_chip.BrokenBuses.Contains(_name))
        {
            throw new NotImplementedException();
        }
    }

    private void RequireSilence() =>
        _chip.Require(_chip.Microseconds >= _uart.SendingUntilMicroseconds, $"{_name} was cut off while sending");
}
