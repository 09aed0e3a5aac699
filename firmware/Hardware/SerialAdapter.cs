using System;
using System.IO.Ports;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>
/// A UART on System.IO.Ports. Once it is open, it allocates nothing. Upstream's receive ring has no lock, and input that
/// arrives inside a read can spoil it, so each chip's subclass says when reading is safest.
/// </summary>
internal class SerialAdapter : BusAdapter, ISerialPort, IInvertible, IReopenable
{
    /// <summary>Room for 355 ms at 115200, which outlasts the closing and renaming of a file. It is not on the managed heap.</summary>
    public const int HostReceiveBytes = 4096;

    /// <summary>Room for a 4 KB chunk of an image, with its frames.</summary>
    public const int DeviceReceiveBytes = 4608;

    protected const int BitsPerByte = 10;

    private const int DefaultBaudRate = 115200;
    private const int MsPerByteAtOneBaud = BitsPerByte * 1000;

    // One for the division, and one because a write can come at the end of a millisecond.
    private const int RoundingMs = 2;

    // The most that is still to leave when a write returns: the ESP32's FIFO and its shift register.
    private const int MaximumUnsentBytes = 129;

    private readonly IClock _clock;
    private readonly bool _invertBeforeOpen;
    private SerialPort? _port;
    private int _baudRate = DefaultBaudRate;
    private bool _inverted;
    private bool _openFailed;
    private bool _hasBeenRead;
    private int _readableBytes;
    private int _wroteAtMs;
    private int _sendingMs;

    /// <param name="name">The port, such as COM2.</param>
    /// <param name="receiveBytes">The size of its receive buffer.</param>
    /// <param name="clock">The board's clock.</param>
    /// <param name="invertBeforeOpen">An ESP32 takes inversion only before the port opens, and an STM32 only after.</param>
    public SerialAdapter(string name, int receiveBytes, IClock clock, bool invertBeforeOpen)
        : base(name)
    {
        ReceiveCapacity = receiveBytes;
        _clock = clock;
        _invertBeforeOpen = invertBeforeOpen;
    }

    public int ReceiveCapacity { get; }

    public int Reopenings { get; private set; }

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

    /// <summary>Bytes of a burst that is still arriving may be left out for some milliseconds.</summary>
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

    protected override bool IsOpen => _port != null;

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

    public void Reopen()
    {
        if (_hasBeenRead)
        {
            Reopenings++;
            Close();
            Open();
        }
    }

    public bool TrySetInverted(bool inverted)
    {
        if (inverted != _inverted)
        {
            Close();
            _inverted = inverted;
            if (!Open())
            {
                _inverted = !inverted;
                _openFailed = false;
            }
        }

        return inverted == _inverted;
    }

    protected override void Close()
    {
        FinishSending();

        // Upstream's Close frees nothing, and leaves the name taken.
        Free(_port);
        _port = null;
        _hasBeenRead = false;
        _readableBytes = 0;
    }

    protected virtual void PrepareToOpen(bool isInverted)
    {
    }

    /// <summary>Told the rate whenever the port opens or changes it.</summary>
    protected virtual void TakeRate(int baudRate)
    {
    }

    /// <summary>How many of the waiting bytes may be read now. It is never fewer than were found readable before.</summary>
    protected virtual int SafeToRead(SerialPort port, int waitingBytes, int readableBytes) => waitingBytes;

    protected virtual void Send(SerialPort port, byte[] buffer, int offset, int count)
    {
        port.Write(buffer, offset, count);
        int nowMs = _clock.NowMs;
        int sendingMs = SendingLeftMs(nowMs) + (count * MsPerByteAtOneBaud / _baudRate) + RoundingMs;
        int longestMs = (MaximumUnsentBytes * MsPerByteAtOneBaud / _baudRate) + RoundingMs;
        _sendingMs = sendingMs < longestMs ? sendingMs : longestMs;
        _wroteAtMs = nowMs;
    }

    /// <summary>Upstream cannot tell when the last byte has left, so this goes by time.</summary>
    protected virtual void FinishSending()
    {
        // An idle step can take 10 ms, which could lose the start of a reply at the new rate.
        while (SendingLeftMs(_clock.NowMs) > 0)
        {
            _clock.Spin();
        }
    }

    private bool Open()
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
        }
        catch (Exception)
        {
            Close();
        }

        _openFailed = _port == null;
        return !_openFailed;
    }

    private int SendingLeftMs(int nowMs)
    {
        int elapsedMs = nowMs - _wroteAtMs;
        return elapsedMs >= 0 && elapsedMs < _sendingMs ? _sendingMs - elapsedMs : 0;
    }
}
