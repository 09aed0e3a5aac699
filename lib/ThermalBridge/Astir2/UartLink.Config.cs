namespace ThermalBridge.Astir2;

// Reading the settings block.
internal sealed partial class UartLink
{
    private const int MaxOwedBlocks = 6;

    private readonly string _noBlock = "its answer to 'read config' is not the manual's block; 'trace on' shows it";
    private readonly string _unknownOrder = "the core did not take the write that shows its byte order";

    // How many "read config" have had no block yet, as of the reader's count in _blocksSeen.
    private int _owedBlocks;
    private int _blocksSeen;
    private bool _lacksBlock;
    private bool _mayEndWithDone = true;

    public override bool CanRead(int address) => _config.Has(address);

    public override Status Read(int address, int width, out int value)
    {
        Status status = TryRead(address);
        value = status == Status.Ok ? _config.ValueAt(address) : 0;
        return status == Status.NotKnown ? status : Finish(status);
    }

    /// <summary>Fetches the block for <see cref="ConfigValue"/>.</summary>
    public Status ReadConfig()
    {
        Status status = TryRead(ConfigBlock.All);
        return status == Status.NotKnown ? Diagnostics.Fail(Status.Device, _noBlock) : Finish(status);
    }

    public int ConfigValue(int address) => _config.ValueAt(address);

    public Status ReadRegisters(byte[] addresses, byte[] values, int count)
    {
        for (int index = 0; index < count; index++)
        {
            if (!CanRead(addresses[index]))
            {
                return Diagnostics.Fail(Status.Unsupported, _notReadable);
            }
        }

        Status status = ReadConfig();
        for (int index = 0; status == Status.Ok && index < count; index++)
        {
            values[index] = (byte)_config.ByteAt(addresses[index]);
        }

        return status;
    }

    private Status TryRead(int address)
    {
        Status status = TryReadTwice(address);
        if (status != Status.Ok || _config.IsOrderProven)
        {
            return status;
        }

        bool needsOrder = address == ConfigBlock.All || (ConfigBlock.IsPair(address) && _config.IsLopsided(address));
        if (!needsOrder)
        {
            return status;
        }

        status = TryProveOrder();
        return status == Status.Ok ? TryReadTwice(address) : status;
    }

    /// <summary>The block has no checksum, so a value counts once two blocks in a row agree on it.</summary>
    private Status TryReadTwice(int address)
    {
        for (int block = 0; block <= MaxAttempts; block++)
        {
            Status status = TryFetchBlock();
            if (status != Status.Ok)
            {
                return status;
            }

            if (block > 0 && _config.Agrees(address))
            {
                return status;
            }

            if (block > 0)
            {
                Diagnostics.CountCorruptFrame();
            }
        }

        // In the automatic modes the core may move the bias with each frame.
        bool isLive = address == Register.ContrastBias && _config.MovesBias && _config.Agrees(ConfigBlock.All);
        return isLive ? Status.Ok : Fault(Status.Corrupt, _garbled);
    }

    private Status TryFetchBlock()
    {
        Status status = TryGetInStep();
        if (status != Status.Ok || (_lacksBlock && !_config.Exists))
        {
            return status == Status.Ok ? Status.NotKnown : status;
        }

        int attempt = 0;
        do
        {
            Listen();
            status = AskForBlock(ReplyTimeoutMs) ? Status.Ok : Unanswered();
        }
        while (Retries(status, ++attempt));
        return status;
    }

    /// <summary>Sends "read config", and listens until its block has come and no earlier one is still on its way.</summary>
    private bool AskForBlock(int timeoutMs)
    {
        _line.Begin(UartWord.ReadConfig);
        SendAnother();
        CountBlocks();
        _owedBlocks = Numbers.Min(_owedBlocks + 1, MaxOwedBlocks);
        bool hasBlock = false;
        while (_owedBlocks > 0 && (hasBlock ? AwaitNextBlock() : _reader.Await(Heard.Block, timeoutMs)))
        {
            hasBlock = true;
            CountBlocks();
        }

        if (!hasBlock)
        {
            return false;
        }

        // Those still owed were lost. A Done after the block would pass for the next command's.
        _owedBlocks = 0;
        bool hasDone = _reader.Has(Heard.Done);
        _mayEndWithDone = hasDone || (_mayEndWithDone && _reader.Await(Heard.Done, SpoilerMs * 2));
        return true;
    }

    /// <summary>A slow core answers the "?" between two blocks first, so the time counts from that answer.</summary>
    private bool AwaitNextBlock() =>
        _reader.Await(Heard.Block, ReplyTimeoutMs) || _reader.Await(Heard.Block, ReplyTimeoutMs - _reader.SilentMs);

    private void CountBlocks()
    {
        _owedBlocks = Numbers.Max(0, _owedBlocks - (_reader.BlockCount - _blocksSeen));
        _blocksSeen = _reader.BlockCount;
        _reader.Drop(Heard.Block);
    }

    /// <summary>
    /// Gives a pair the value that it seems to have. If that swaps its bytes, the guess was wrong, and it is put back.
    /// </summary>
    private Status TryProveOrder()
    {
        int address = _config.LopsidedPair();
        if (address == 0)
        {
            return Status.Ok;
        }

        // A write that is yet to apply must not be undone.
        Clock.WaitSince(WrittenMs, Astir2Core.ApplyMs);
        Status status = TryReadTwice(address);
        int before = _config.ValueAt(address);
        bool guess = _config.IsHighByteFirst;
        status = status == Status.Ok ? TryWritePair(address, before) : status;
        status = status == Status.Ok ? TryLearnOrder(address, before) : status;
        if (status != Status.Ok || !_config.IsOrderProven)
        {
            return status == Status.Ok ? Fault(Status.Device, _unknownOrder) : status;
        }

        if (_config.IsHighByteFirst != guess)
        {
            status = TryWritePair(address, ConfigBlock.Swap(before));
            Clock.Wait(Astir2Core.ApplyMs);
        }

        return status;
    }

    private Status TryWritePair(int address, int value)
    {
        Status status = TryGetInStep();
        _line.Begin(address).Add(value);
        return status == Status.Ok ? TryCommand(false, ReplyTimeoutMs) : status;
    }

    /// <summary>Follows the write of a pair.</summary>
    private Status TryLearnOrder(int address, int value)
    {
        if (_config.IsOrderProven || !_config.Exists)
        {
            return Status.Ok;
        }

        Clock.WaitSince(WrittenMs, Astir2Core.ApplyMs);
        Status status = TryReadTwice(address);
        if (status == Status.Ok)
        {
            _config.LearnOrder(address, value);
        }

        return status;
    }
}
