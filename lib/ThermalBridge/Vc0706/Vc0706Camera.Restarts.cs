namespace ThermalBridge.Vc0706;

// The commands after which the camera is somewhere else, or away for a while.
public sealed partial class Vc0706Camera
{
    private const int FirstCloneSize = 0x33;

    /// <summary>A 2 MP clone confirms a new size with this status, which the manual gives for a lost command.</summary>
    private const int CloneSizeStored = 1;

    private readonly string _noSuchRate = "baud is 9600, 19200, 38400, 57600 or 115200; on a clone also 230400, 460800 or 921600";
    private readonly string _keepsRate = "camera stays at its rate; it, the port or the wires cannot take this one";
    private readonly string _notRestarted = "camera answers, but did not restart; cut its power";

    // Clones keep their larger sizes under another device type.
    private Vc0706Memory _sizeMemory = Vc0706Memory.I2cEeprom;

    private Status SetBaud(int baudRate)
    {
        if (BaudRates.CodeOf(baudRate) == 0)
        {
            return _diagnostics.Fail(Status.Range, _noSuchRate);
        }

        int previous = _connection.BaudRate;
        _connection.ChooseBaudRate(baudRate);
        bool isFound = Relocate();
        if (isFound && _link.Uart.BaudRate == baudRate)
        {
            return Status.Ok;
        }

        _connection.ChooseBaudRate(previous);
        return isFound ? _diagnostics.Fail(Status.Device, _keepsRate) : NotFound();
    }

    private Status SetAddress(int address)
    {
        int previous = _connection.Search.Address;
        _connection.Search.Address = address;
        Status status = Relocate() ? MoveTo(address) : NotFound();
        _connection.Search.Address = status == Status.Ok ? address : previous;
        return status;
    }

    private Status MoveTo(int address)
    {
        int present = _link.Address;
        if (present == address)
        {
            return Status.Ok;
        }

        // If another camera on the bus has this address, it is the one that is meant.
        _link.Address = address;
        if (_link.WasAnswered(_link.Exchange(_request.Query(Opcode.GetFrameLength))))
        {
            _connection.Distrust();
            _connection.Suspect(Suspicion.Pause);
            return Relocate() ? Status.Ok : NotFound();
        }

        // Without its reply the command may still have been obeyed, so the camera is looked for in both places.
        _link.Address = present;
        Status outcome = _link.Exchange(_request.Begin(Opcode.SetSerialNumber).Add(address));
        if (outcome == Status.Device)
        {
            return Conclude(outcome);
        }

        _link.Address = address;
        if (!Relocate())
        {
            return NotFound();
        }

        return _link.Address == address ? Status.Ok : _diagnostics.NotApplied();
    }

    /// <summary>Connects by a rate or an address that is not yet a choice of the wanted state.</summary>
    private bool Relocate()
    {
        _connection.Check();
        _connection.Search.Begin();
        return _connection.Connect();
    }

    // The stored value reads back at once but applies only after a reset, which also undoes the compression.
    private Status SetResolution(int size)
    {
        const int Compression = (int)Vc0706Command.Compression;
        Status compressionRead = ReadIfAble(Compression, out int compression);
        Status status = compressionRead == Status.NotKnown ? Status.Ok : compressionRead;
        status = status == Status.Ok ? StoreSize(size) : status;
        status = status == Status.Ok ? Restart() : status;
        if (status == Status.Ok && compressionRead == Status.Ok && ReadIfAble(Compression, out int present) == Status.Ok)
        {
            status = present == compression ? status : WriteRow(Compression, compression);
        }

        return status == Status.Ok ? ReadBack((int)Vc0706Command.Resolution, size) : status;
    }

    private Status StoreSize(int size)
    {
        const int Row = (int)Vc0706Command.Resolution;
        Vc0706Memory memory = size < FirstCloneSize ? Vc0706Memory.I2cEeprom : Vc0706Memory.SpiEeprom;
        if (memory == _sizeMemory)
        {
            Status read = ReadIfAble(Row, out int stored);
            if (read is not (Status.Ok or Status.NotKnown) || (read == Status.Ok && stored == size))
            {
                return read;
            }
        }

        BeginMemory(Opcode.WriteData, memory, ResolutionAddress, 1, 1).Add(size);
        Status status = Command(Row);
        status = status == Status.Device && _diagnostics.VendorCode == CloneSizeStored ? Status.Ok : status;
        _sizeMemory = status == Status.Ok ? memory : _sizeMemory;
        return status;
    }

    // Some cameras answer only with their boot text, so silence is no reason to send the reset again.
    private Status Restart()
    {
        Status status = Reach();
        if (status != Status.Ok)
        {
            return status;
        }

        Status outcome = _link.Exchange(_request.Begin(Opcode.Reset));
        if (outcome == Status.Device)
        {
            return Conclude(outcome);
        }

        if (!_connection.AwaitRestart(outcome == Status.Ok))
        {
            return NotFound();
        }

        return _connection.HasSuspicion ? Prepare() : _diagnostics.Fail(Status.Device, _notRestarted);
    }
}
