using System.IO.Ports;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>
/// An ESP32's UART. It never overfills the transmit FIFO, because such a write ends only on the next 10 ms tick.
/// </summary>
internal sealed class Esp32Uart : SerialAdapter, IPacedPort, IInvertible
{
    // The FIFO has 128. No API gives its room, so that is worked out from the clock, with a margin.
    private const int FifoBytes = 124;

    // The driver hands input over in batches of this size, and what is left after ten silent byte times.
    private const int BatchBytes = 120;
    private const int LongestBatchGapBytes = BatchBytes + 20;

    private readonly IdleLevelPull _receivePull;
    private long _nanosecondsPerByte = 1;
    private long _fifoEmptyAtNs;
    private long _holdUntilNs;
    private int _heldBytes;

    public Esp32Uart(string name, int receiveBytes, IClock clock, int rxPin)
        : base(name, receiveBytes, clock, gaps: null, invertBeforeOpen: true) => _receivePull = new IdleLevelPull(rxPin);

    public int WriteRoom
    {
        get
        {
            long sendingNs = _fifoEmptyAtNs - ((long)HighResTimer.GetCurrent() * 1000);
            return sendingNs <= 0 ? FifoBytes : FifoBytes - (int)(sendingNs / _nanosecondsPerByte);
        }
    }

    private static long NowNs => (long)HighResTimer.GetCurrent() * 1000;

    private protected override void PrepareToOpen(bool isInverted)
    {
        _heldBytes = 0;
        _receivePull.Apply(isInverted);
    }

    private protected override void TakeRate(int baudRate) => _nanosecondsPerByte = BitsPerByte * 1_000_000_000L / baudRate;

    // A whole batch means that the burst goes on. One byte then stays behind, as the worse race needs an emptied ring.
    private protected override int SafeToRead(SerialPort port, int waitingBytes, int readableBytes)
    {
        int arrivedBytes = waitingBytes - readableBytes - _heldBytes;
        if (arrivedBytes > 0 && arrivedBytes % BatchBytes == 0)
        {
            _heldBytes = 1;
            _holdUntilNs = NowNs + (LongestBatchGapBytes * _nanosecondsPerByte);
        }
        else if (arrivedBytes != 0 || NowNs > _holdUntilNs)
        {
            _heldBytes = 0;
        }

        return waitingBytes - _heldBytes;
    }

    private protected override void Send(SerialPort port, byte[] buffer, int offset, int count)
    {
        while (count > 0)
        {
            int room = WriteRoom;
            if (room < count && room < FifoBytes / 2)
            {
                Thread.Sleep(0);
                continue;
            }

            int part = room < count ? room : count;
            port.Write(buffer, offset, part);
            long nowNs = NowNs;
            _fifoEmptyAtNs = (_fifoEmptyAtNs > nowNs ? _fifoEmptyAtNs : nowNs) + (part * _nanosecondsPerByte);
            offset += part;
            count -= part;
        }
    }

    private protected override void FinishSending()
    {
        // A sleep could end 10 ms late, and lose the start of a reply at a new rate.
        while (NowNs < _fifoEmptyAtNs + _nanosecondsPerByte)
        {
        }
    }
}
