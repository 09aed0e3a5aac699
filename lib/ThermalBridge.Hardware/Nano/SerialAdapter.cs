using System;
using System.IO;
using System.IO.Ports;

namespace ThermalBridge.Hardware;

/// <summary>
/// A UART on System.IO.Ports. Once it is open, it allocates nothing. nanoFramework's receive ring has no lock, and input that
/// arrives inside a read can spoil it, so the adapter reads when that is least likely.
/// </summary>
public class SerialAdapter : BusAdapter, ISerialPort, IReopenable
{
    /// <summary>Room for 355 ms at 115200, which outlasts closing and renaming a file. It is not managed heap.</summary>
    internal const int HostReceiveBytes = 4096;

    /// <summary>Room for a 4 KB chunk of an image, with its frames.</summary>
    internal const int DeviceReceiveBytes = 4608;

    internal const int BitsPerByte = 10;

    private const int DefaultBaudRate = 115200;
    private const int MsPerByteAtOneBaud = BitsPerByte * 1000;

    // One for the division, and one because a write can come at the end of a millisecond.
    private const int RoundingMs = 2;

    // The most that is still to leave when a write returns: the ESP32's FIFO and its shift register.
    private const int MaximumUnsentBytes = 129;

    private readonly IClock _clock;
    private readonly BurstGaps? _gaps;
    private bool _invertBeforeOpen;
    private SerialPort? _port;
    private int _baudRate = DefaultBaudRate;
    private bool _inverted;
    private bool _openFailed;
    private bool _hasBeenRead;
    private int _readableBytes;
    private int _wroteAtMs;
    private int _sendingMs;

    /// <summary>Opens the port, at 8N1.</summary>
    /// <param name="name">The port, such as COM3. On an ESP32, map its pins first.</param>
    /// <param name="baudRate">Bits per second.</param>
    /// <exception cref="ArgumentException">The name is not COM and one digit, or the rate is not positive.</exception>
    /// <exception cref="IOException">The port cannot be opened.</exception>
    public SerialAdapter(string name, int baudRate)
        : this(name, DeviceReceiveBytes, new SystemClock(), new BurstGaps(BurstGaps.DeviceBacklogBytes), invertBeforeOpen: false)
    {
        // Upstream looks at the fourth character alone, so it would take COM12 for COM1.
        if (name == null || name.Length != 4 || name.Substring(0, 3) != "COM" || name[3] < '1' || name[3] > '9')
        {
            throw new ArgumentException("a serial port's name is COM1 to COM9, not '" + name + "'");
        }

        _baudRate = baudRate > 0 ? baudRate : throw new ArgumentException("a baud rate must be positive, not " + baudRate);
        if (TryOpen() is Exception cause)
        {
            throw new IOException(
                "cannot open serial port " + name + " at " + baudRate + " baud; check that the board has it, that neither "
                + "the debugger nor another object holds it, and on an ESP32 that its pins are mapped",
                cause);
        }
    }

    /// <summary>For a board, whose ports open on first use and are silent if they cannot.</summary>
    /// <param name="name">The port, such as COM2.</param>
    /// <param name="receiveBytes">The size of its receive buffer.</param>
    /// <param name="clock">The board's clock.</param>
    /// <param name="gaps">Finds the moments for reading; null if a subclass knows them better.</param>
    /// <param name="invertBeforeOpen">An ESP32 takes inversion only before the port opens, and an STM32 only after.</param>
    private protected SerialAdapter(string name, int receiveBytes, IClock clock, BurstGaps? gaps, bool invertBeforeOpen)
        : base(name)
    {
        ReceiveCapacity = receiveBytes;
        _clock = clock;
        _gaps = gaps;
        _invertBeforeOpen = invertBeforeOpen;
    }

    /// <inheritdoc/>
    public int ReceiveCapacity { get; }

    /// <inheritdoc/>
    public int Reopenings { get; private set; }

    /// <inheritdoc/>
    public int BaudRate
    {
        get => _baudRate;
        set
        {
            if (value == _baudRate || value <= 0)
            {
                return;
            }

            FinishSending();
            _baudRate = value;
            _openFailed = false;
            try
            {
                if (_port != null)
                {
                    _port.BaudRate = value;
                    TakeRate(value);
                }
            }
            catch (Exception)
            {
                Close();
            }
        }
    }

    /// <summary>How many bytes are waiting. Those of a burst that is still arriving may be left out for a moment.</summary>
    public int Available
    {
        get
        {
            // Polling neither takes the hardware from a rival nor repeats a failed open; only a write does.
            if (_port == null && (_openFailed || RivalIsOpen() || !Open()))
            {
                return 0;
            }

            int waitingBytes = _port!.BytesToRead;
            if (waitingBytes != _readableBytes)
            {
                // A full ring is the only sign of an overflow, so it is never hidden.
                int safeBytes = SafeToRead(_port, waitingBytes, _readableBytes);
                _readableBytes = waitingBytes == ReceiveCapacity ? waitingBytes : safeBytes;
            }

            return _readableBytes;
        }
    }

    private protected override bool IsOpen => _port != null;

    /// <inheritdoc/>
    public int Read(byte[] buffer, int offset, int count)
    {
        // Upstream's Read waits until it has all that was asked for.
        if (count > _readableBytes && count > Available)
        {
            count = _readableBytes;
        }

        if (count <= 0)
        {
            return 0;
        }

        _hasBeenRead = true;
        _readableBytes -= count;
        return _port!.Read(buffer, offset, count);
    }

    /// <inheritdoc/>
    public void Write(byte[] buffer, int offset, int count)
    {
        // On an STM32 an empty write would wait for a DMA transfer that never ends.
        if (count <= 0 || (_port == null && !Open()))
        {
            return;
        }

        try
        {
            Send(_port!, buffer, offset, count);
        }
        catch (Exception)
        {
            Close();
        }
    }

    /// <inheritdoc/>
    public void Reopen()
    {
        if (_hasBeenRead)
        {
            Reopenings++;
            Close();
            Open();
        }
    }

    /// <summary>Inverts TX and RX together, or ends that. Returns false, and changes nothing, if the chip cannot.</summary>
    public bool TrySetInverted(bool inverted)
    {
        if (inverted != _inverted)
        {
            Close();
            _inverted = inverted;
            Exception? fault = TryOpen();
            if (fault is InvalidOperationException && !_invertBeforeOpen)
            {
                // That is how an ESP32 refuses to invert an open port. The other order first would crash an STM32.
                _invertBeforeOpen = true;
                fault = TryOpen();
            }

            if (fault != null)
            {
                _inverted = !inverted;
                _openFailed = false;
            }
        }

        return inverted == _inverted;
    }

    private protected override void Close()
    {
        FinishSending();

        // Upstream's Close frees nothing, and leaves the name taken.
        Free(_port);
        _port = null;
        _hasBeenRead = false;
        _readableBytes = 0;
    }

    private protected virtual void PrepareToOpen(bool isInverted)
    {
    }

    /// <summary>Told the rate whenever the port opens or changes it.</summary>
    private protected virtual void TakeRate(int baudRate) => _gaps!.TakeRate(baudRate);

    /// <summary>How many of the waiting bytes may be read now. It is never fewer than were found readable before.</summary>
    private protected virtual int SafeToRead(SerialPort port, int waitingBytes, int readableBytes) =>
        _gaps!.SafeToRead(port, waitingBytes, readableBytes);

    private protected virtual void Send(SerialPort port, byte[] buffer, int offset, int count)
    {
        port.Write(buffer, offset, count);
        int nowMs = _clock.NowMs;
        int sendingMs = SendingLeftMs(nowMs) + (count * MsPerByteAtOneBaud / _baudRate) + RoundingMs;
        int longestMs = (MaximumUnsentBytes * MsPerByteAtOneBaud / _baudRate) + RoundingMs;
        _sendingMs = sendingMs < longestMs ? sendingMs : longestMs;
        _wroteAtMs = nowMs;
    }

    /// <summary>Upstream cannot tell when the last byte has left, so this goes by time.</summary>
    private protected virtual void FinishSending()
    {
        // An idle step can take 10 ms, which could lose the start of a reply at the new rate.
        while (SendingLeftMs(_clock.NowMs) > 0)
        {
            _clock.Spin();
        }
    }

    private bool Open() => TryOpen() == null;

    /// <summary>Returns the reason if it fails.</summary>
    private Exception? TryOpen()
    {
        CloseRivals();
        try
        {
            PrepareToOpen(_inverted);
            TakeRate(_baudRate);
            _port = new SerialPort(Name, _baudRate) { ReadBufferSize = ReceiveCapacity };
            if (_invertBeforeOpen)
            {
                _port.InvertSignalLevels = _inverted;
            }

            _port.Open();
            if (_inverted && !_invertBeforeOpen)
            {
                _port.InvertSignalLevels = true;
            }

            // Out of reach, or each burst of input would post a managed event, which allocates.
            _port.ReceivedBytesThreshold = ReceiveCapacity + 1;
            _openFailed = false;
            return null;
        }
        catch (Exception exception)
        {
            Close();
            _openFailed = true;
            return exception;
        }
    }

    private int SendingLeftMs(int nowMs)
    {
        int elapsedMs = nowMs - _wroteAtMs;
        return elapsedMs >= 0 && elapsedMs < _sendingMs ? _sendingMs - elapsedMs : 0;
    }
}
