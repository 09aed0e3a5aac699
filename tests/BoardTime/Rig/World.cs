namespace ThermalBridge.BoardTime;

/// <summary>Joins simulated devices to a chip. They live in its time, and their own code costs it nothing.</summary>
internal sealed class World(Chip chip) : ISimulationTime
{
    private bool _isOnUart;

    public long NowUs => chip.Microseconds;

    public void BlockUntil(long timeUs)
    {
        // How long a UART holds the firmware up is for its double to say.
        if (!_isOnUart)
        {
            chip.Time.WaitUntil(timeUs);
        }
    }

    /// <summary>Runs outside the chip at each step of time.</summary>
    public void OnEachStep(Action action) => chip.Time.Stepped += () =>
    {
        Scheduler? scheduler = Meter.ChargeTo(null);
        action();
        Meter.ChargeTo(scheduler);
    };

    public void Connect(Uart uart, SimulatedUart line)
    {
        byte[] arrived = new byte[line.ReceiveCapacity];
        uart.OnSend = bytes => Uncounted(() => Send(uart, line, bytes));
        OnEachStep(() =>
        {
            FollowRate(uart, line);
            foreach (byte value in arrived.AsSpan(0, line.Read(arrived, 0, arrived.Length)))
            {
                uart.Arrive(value);
            }
        });
    }

    public void Connect(II2cBus device) => chip.I2c.Device = new UncountedI2c(device);

    /// <summary>A chip select of -1 is none.</summary>
    public void Connect(ISpiBus device, int chipSelectPin) => chip.SpiDevices[chipSelectPin] = new UncountedSpi(device);

    private static T Uncounted<T>(Func<T> work)
    {
        Scheduler? scheduler = Meter.ChargeTo(null);
        T result = work();
        Meter.ChargeTo(scheduler);
        return result;
    }

    private int Send(Uart uart, SimulatedUart line, byte[] bytes)
    {
        FollowRate(uart, line);
        _isOnUart = true;
        line.Write(bytes, 0, bytes.Length);
        _isOnUart = false;
        return bytes.Length;
    }

    private void FollowRate(Uart uart, SimulatedUart line)
    {
        if (uart.IsOpen && line.BaudRate != uart.BaudRate)
        {
            _isOnUart = true;
            line.BaudRate = uart.BaudRate;
            _isOnUart = false;
        }
    }

    private sealed class UncountedI2c(II2cBus device) : II2cBus
    {
        public string Name => device.Name;

        public Status Write(int address, byte[] data, int count) => Uncounted(() => device.Write(address, data, count));

        public Status WriteRead(int address, byte[] data, int count, byte[] reply, int replyCount) =>
            Uncounted(() => device.WriteRead(address, data, count, reply, replyCount));
    }

    private sealed class UncountedSpi(ISpiBus device) : ISpiBus
    {
        public string Name => device.Name;

        public bool Open() => Uncounted(device.Open);

        public Status Transfer(byte[] send, byte[] receive, int count) => Uncounted(() => device.Transfer(send, receive, count));
    }
}
