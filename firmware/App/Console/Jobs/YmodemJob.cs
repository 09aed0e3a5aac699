using System;
using ThermalBridge.App.Payload;
using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>A stored image to a terminal program, by YMODEM with 1 KB blocks and CRC-16.</summary>
internal sealed class YmodemJob : FileJob
{
    private const int HeaderBytes = 3;
    private const int CrcBytes = 2;
    private const int ShortBlockBytes = 128;
    private const int LongBlockBytes = 1024;

    // Summing a block takes a board two thirds of its time on the wire, so each slice is summed while a FIFO sends it.
    private const int SliceBytes = 96;

    private const byte Soh = 0x01;
    private const byte Stx = 0x02;
    private const byte Eot = 0x04;
    private const byte Ack = 0x06;
    private const byte Nak = 0x15;
    private const byte Can = 0x18;
    private const byte Padding = 0x1A;
    private const byte CrcRequest = (byte)'C';
    private const byte ControlC = 0x03;

    private const int StartDeadlineMs = 60000;
    private const int AnswerDeadlineMs = 10000;
    private const int MostAttempts = 10;
    private const int MostSilences = 3;
    private const int CancelLength = 5;

    // A receiver empties its input as it exits, which would take our final line with it.
    private const int PartingMs = 600;

    public static readonly string Word = "ymodem";

    private static readonly string Prompt = "start a YMODEM receive now, or 'cancel'";
    private static readonly string NoReceiver = "no answer from a YMODEM receiver; start one within a minute of this command";
    private static readonly string Rejected = "the YMODEM receiver kept rejecting a block; check the host's line";

    private readonly BorrowedLine _host;
    private readonly ConsoleJobs _jobs;
    private readonly ConsoleOutput _output;
    private readonly TextBuffer _header = new(ShortBlockBytes);
    private Stage _stage;
    private int _sinceMs;
    private int _frameBytes;
    private int _blockNumber;
    private int _attempts;
    private int _silences;
    private int _previous;

    public YmodemJob(BorrowedLine host, ConsoleJobs jobs, ConsoleOutput output, IClock clock, byte[] buffer)
        : base(Word, clock, buffer)
    {
        _host = host;
        _jobs = jobs;
        _output = output;
    }

    // Each stage is named for what we have sent and are waiting to have answered.
    private enum Stage
    {
        Prompt,
        Header,
        HeaderAcknowledged,
        Data,
        End,
        EndAcknowledged,
        EmptyHeader,
        Parting,
    }

    public override bool OwnsHost => _stage != Stage.Prompt;

    /// <summary>Whether the protocol has ended, and only the final line is still to come.</summary>
    public bool IsParting => _stage == Stage.Parting;

    public override bool Open(ImageStore store, byte[] name, int nameLength)
    {
        if (!base.Open(store, name, nameLength))
        {
            return false;
        }

        Enter(Stage.Prompt);
        _previous = 0;
        _output.BeginDetail().Add(Prompt);
        return true;
    }

    public override Progress Advance()
    {
        int waitedMs = Clock.MsSince(_sinceMs);
        if (_stage == Stage.Prompt)
        {
            return AwaitReceiver(waitedMs);
        }

        HostInput input = _host.TakeInput();
        if (IsParting)
        {
            // After a failure the receiver may still be sending, and that is no command.
            if (Result != Status.Ok)
            {
                input.Clear();
            }

            return waitedMs > PartingMs ? Progress.Finished : Progress.Waiting;
        }

        int answer = input.Take();
        if (Result != Status.Ok || ((answer == Can || answer == ControlC) && answer == _previous))
        {
            GiveUp(Result == Status.Ok ? Status.Cancelled : Result);
        }
        else if (!TakeAnswer(answer) && waitedMs > AnswerDeadlineMs)
        {
            HandleSilence();
        }

        _previous = answer < 0 ? _previous : answer;
        return answer < 0 ? Progress.Waiting : Progress.Advanced;
    }

    public override void Report(Reply reply)
    {
        base.Report(reply);
        if (Result == Status.Timeout)
        {
            reply.Fail(ErrorCode.Timeout, NoReceiver);
        }
        else if (Result == Status.Corrupt)
        {
            reply.Fail(ErrorCode.Corrupt, Rejected);
        }
    }

    private static int AppendCrc16(int crc, byte[] bytes, int offset, int end)
    {
        for (; offset < end; offset++)
        {
            // Polynomial 0x1021, a byte at a time without a table.
            int mixed = (crc >> 8) ^ bytes[offset];
            mixed ^= mixed >> 4;
            crc = ((crc << 8) ^ (mixed << 12) ^ (mixed << 5) ^ mixed) & 0xFFFF;
        }

        return crc;
    }

    /// <summary>Until a receiver speaks, the console goes on, so that "cancel" can be typed.</summary>
    private Progress AwaitReceiver(int waitedMs)
    {
        HostInput input = _host.TakeInput();
        bool isRequest = Result == Status.Ok && !_host.IsMidLine && input.Peek() == CrcRequest;
        for (int index = input.Position; isRequest && index < input.End; index++)
        {
            isRequest = input.Bytes[index] == CrcRequest;
        }

        if (isRequest)
        {
            _blockNumber = 0;
            _jobs.LendHost();
            SendHeader(_header.Clear().Add(FileName, 0, FileNameLength).Add('\0').AddNumber(LengthBytes), Stage.Header);
            return Progress.Advanced;
        }

        Result = Result == Status.Ok && waitedMs > StartDeadlineMs ? Status.Timeout : Result;
        return Result == Status.Ok ? Progress.Waiting : Progress.Finished;
    }

    /// <summary>Returns false if the byte means nothing now.</summary>
    private bool TakeAnswer(int answer)
    {
        bool wantsNext = _stage == Stage.HeaderAcknowledged || _stage == Stage.EndAcknowledged;
        bool isFirstBlock = _stage is Stage.Header or Stage.EmptyHeader || (_stage == Stage.Data && _blockNumber == 1);
        bool isAnswer = answer switch
        {
            Nak => true,
            Ack => !wantsNext,
            CrcRequest => wantsNext || isFirstBlock,
            _ => false,
        };
        if (!isAnswer)
        {
            return false;
        }

        if (!wantsNext && answer != Ack)
        {
            Resend();
        }
        else if (_stage == Stage.HeaderAcknowledged || _stage == Stage.Data)
        {
            SendData();
        }
        else if (_stage == Stage.EndAcknowledged)
        {
            _blockNumber = 0;
            SendHeader(_header.Clear(), Stage.EmptyHeader);
        }
        else
        {
            Enter(_stage + 1);
        }

        return true;
    }

    private void HandleSilence()
    {
        // A spoilt port hides an answer of one byte.
        (_host.Port as IReopenable)?.Reopen();
        if (_stage >= Stage.EndAcknowledged)
        {
            // The file has arrived; some receivers leave without closing the batch.
            Enter(Stage.Parting);
        }
        else if (++_silences == MostSilences || _stage == Stage.HeaderAcknowledged)
        {
            GiveUp(Status.Timeout);
        }
        else
        {
            Resend();
        }
    }

    private void SendHeader(TextBuffer content, Stage stage)
    {
        Array.Clear(Buffer, HeaderBytes, ShortBlockBytes);
        Array.Copy(content.Bytes, 0, Buffer, HeaderBytes, content.Length);
        SendBlock(ShortBlockBytes, stage);
    }

    private void SendData()
    {
        if (RestBytes == 0)
        {
            Buffer[0] = Eot;
            Send(1, Stage.End);
            return;
        }

        int blockBytes = RestBytes > ShortBlockBytes ? LongBlockBytes : ShortBlockBytes;
        for (int index = ReadPart(HeaderBytes, blockBytes); index < blockBytes; index++)
        {
            Buffer[HeaderBytes + index] = Padding;
        }

        _blockNumber++;
        if (Result == Status.Ok)
        {
            SendBlock(blockBytes, Stage.Data);
        }
    }

    private void SendBlock(int blockBytes, Stage stage)
    {
        Buffer[0] = blockBytes == LongBlockBytes ? Stx : Soh;
        Buffer[1] = (byte)_blockNumber;
        Buffer[2] = (byte)~_blockNumber;
        Send(HeaderBytes + blockBytes, stage);
    }

    private void Send(int frameBytes, Stage stage)
    {
        _frameBytes = frameBytes;
        Enter(stage);
        Resend();
    }

    private void Resend()
    {
        if (++_attempts > MostAttempts)
        {
            GiveUp(Status.Corrupt);
            return;
        }

        // What came before this frame cannot be its answer.
        _host.TakeInput().Clear();
        if (_stage == Stage.End)
        {
            _host.Writer.Write(Buffer, 0, _frameBytes);
        }
        else
        {
            WriteBlockAndCrc();
        }

        _sinceMs = Clock.NowMs;
    }

    private void WriteBlockAndCrc()
    {
        HostWriter writer = _host.Writer;
        int crc = 0;
        for (int start = 0; start < _frameBytes; start += SliceBytes)
        {
            int end = Numbers.Min(start + SliceBytes, _frameBytes);
            writer.Write(Buffer, start, end - start);
            crc = AppendCrc16(crc, Buffer, start == 0 ? HeaderBytes : start, end);
        }

        Buffer[_frameBytes] = (byte)(crc >> 8);
        Buffer[_frameBytes + 1] = (byte)crc;
        writer.Write(Buffer, _frameBytes, CrcBytes);
    }

    private void GiveUp(Status result)
    {
        Result = result;
        for (int index = 0; index < CancelLength; index++)
        {
            Buffer[index] = Can;
        }

        _host.Writer.Write(Buffer, 0, CancelLength);
        Enter(Stage.Parting);
    }

    private void Enter(Stage stage)
    {
        _stage = stage;
        _attempts = 0;
        _silences = 0;
        _sinceMs = Clock.NowMs;
    }
}
