namespace ThermalBridge.Simulation;

// What the core says.
internal sealed partial class SimulatedAstir2Uart
{
    private readonly byte[] _configOrder =
    {
        0x78, 0x76, 0x77, 0x74, 0x7F, 0x7D, 0x80, 0x7C, 0xD5, 0xD6, 0xD2, 0x79, 0x7A, 0x83, 0x82, 0x86,
    };

    private readonly string[] _replies =
    {
        "Done", "Err: Command not recognized", "Err: Command too long", "Err: Invalid parameter(s) ", "Err: Too many parameters",
    };

    private readonly string[] _otherReplies =
    {
        "Done", "Err: Unknown command", "Err: Command too long", "Err: Invalid parameter(s)", "Err: Wrong parameter count",
    };

    private readonly string[] _infos = { "ULIS 17um 384x288", "ULIS 17um 640x480", "PICO384 Gen2", "PICO640 Gen2" };
    private readonly string _banner = "Astir2 ready";
    private readonly string _configText = "bc=2 contrast=40 bright=0";
    private readonly byte[] _reply = new byte[256];
    private readonly QuirkyLine _wire;
    private int _replyLength;
    private int _blocksSent;
    private long _repliedUntilUs;

    /// <summary>Sends what the command has said, or else its result.</summary>
    private void Answer(int error, long atUs)
    {
        if (_replyLength == 0)
        {
            SayLine(Has(Quirk.Astir2OtherErrorWording) ? _otherReplies[error] : _replies[error]);
        }

        if (Has(Quirk.Astir2ShowsPrompt))
        {
            Say('>', 1, false);
        }

        long dueUs = atUs + (ReplyDelayMs * 1000L);
        _wire.Send(_reply, _replyLength, dueUs > AnswerDueUs ? dueUs : AnswerDueUs);
        _repliedUntilUs = _uart.SentUntilUs - (Has(Quirk.Astir2ShowsPrompt) ? Wire.DurationUs(1, BaudRate) : 0);
    }

    private void SendBanner(long atUs)
    {
        _replyLength = 0;
        SayLine(_banner);
        _uart.Send(_reply, 0, _replyLength, atUs);
    }

    private void SayInfo()
    {
        if (Info != null)
        {
            Say(Info);
            return;
        }

        SayLine(_infos[(IsLarge ? 1 : 0) + (Has(Quirk.Astir2InfoNamesPartOnly) ? 2 : 0)]);
        if (!Has(Quirk.Astir2InfoWithoutDone))
        {
            SayLine(_replies[NoError]);
        }
    }

    private void SayConfig(long atUs)
    {
        if (Has(Quirk.Astir2ConfigIsText))
        {
            SayLine(_configText);
            return;
        }

        bool isHighByteFirst = Has(Quirk.Astir2ConfigHighByteFirst);
        Say(0, 4, false);
        Say(0x12345678, 4, isHighByteFirst);
        foreach (byte address in _configOrder)
        {
            bool isPair = address is 0x74 or 0xD2 or 0x7A;
            int value = Reported(address, atUs) | (isPair ? Reported(address + 1, atUs) << 8 : 0);
            Say(value, isPair ? 2 : 1, isHighByteFirst != Has(Quirk.Astir2PairsInOtherOrder));
        }

        Say(Has(Quirk.Astir2ConfigHasLiveReservedBytes) ? ++_blocksSent * 0x01030507 : 0, 4, false);
        Say(Reported(0x63, atUs), 1, false);
        if (!Has(Quirk.Astir2ConfigHasNoTrailer))
        {
            Say(Has(Quirk.Astir2ConfigEndsInCrLf) ? 0x0D0A : 0x1310, 2, true);
        }

        if (Has(Quirk.Astir2ConfigEndsWithDone))
        {
            SayLine(_replies[NoError]);
        }
    }

    private void SayLine(string text)
    {
        Say('\n', 1, false);
        Say(text);
        Say('\r', 1, false);
        Say('\n', Has(Quirk.Astir2RepliesEndInCr) ? 0 : 1, false);
    }

    private void Say(int value, int size, bool isHighByteFirst)
    {
        for (int index = 0; index < size; index++)
        {
            _reply[_replyLength++] = (byte)(value >> (8 * (isHighByteFirst ? size - 1 - index : index)));
        }
    }

    private void Say(string text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            _reply[_replyLength++] = (byte)text[index];
        }
    }
}
