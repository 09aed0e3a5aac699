using System;

namespace ThermalBridge.App.Mavlink;

/// <summary>The message last received. Offsets are those in its payload.</summary>
internal sealed class Message : Envelope
{
    /// <summary>As a target, this system or component id means all of them.</summary>
    public const int Everybody = 0;

    /// <summary>A value that <see cref="Parameter"/> gives for no number.</summary>
    public const int NotANumber = int.MinValue;

    private const int LargestNumber = 2_000_000_000;
    private const int PayloadAt = SharedBuffer.PayloadAt;

    private readonly byte[] _bytes;

    public Message(byte[] sharedBuffer) => _bytes = sharedBuffer;

    public MessageId Id { get; private set; }

    /// <summary>Holds the payload, with its trimmed zeros put back: see <see cref="PlaceOf"/>.</summary>
    public byte[] Bytes => _bytes;

    public int TargetSystem => _bytes[PayloadAt + MessageFacts.TargetOffset(Id)];

    public int TargetComponent => _bytes[PayloadAt + MessageFacts.TargetOffset(Id) + 1];

    /// <summary>Whether it is for every component, so that what we cannot do may be another's business.</summary>
    public bool IsBroadcast => TargetComponent == Everybody;

    /// <summary>How often a command says that it has been sent before.</summary>
    public int Confirmation => Id == MessageId.CommandLong ? ByteAt(Layout.CommandConfirmation) : 0;

    public static int PlaceOf(int offset) => PayloadAt + offset;

    public void Load(MessageId id, byte[] bytes, int frameAt)
    {
        Id = id;
        Address(bytes[frameAt + Layout.FrameSystem], bytes[frameAt + Layout.FrameComponent], Everybody);
        Array.Clear(_bytes, PayloadAt, Layout.FrameLongestPayloadBytes);
        Array.Copy(bytes, frameAt + Layout.FramePayload, _bytes, PayloadAt, bytes[frameAt + Layout.FrameLength]);
    }

    public void AnswerAs(int ourSystem) => Address(System, Component, ourSystem);

    public int ByteAt(int offset) => _bytes[PayloadAt + offset];

    public int UInt16At(int offset) => BitConverter.ToUInt16(_bytes, PayloadAt + offset);

    public int Int32At(int offset) => BitConverter.ToInt32(_bytes, PayloadAt + offset);

    /// <summary>The length of a text that ends at a zero, or fills its field.</summary>
    public int TextLength(int offset, int fieldBytes)
    {
        int length = 0;
        while (length < fieldBytes && _bytes[PayloadAt + offset + length] != 0)
        {
            length++;
        }

        return length;
    }

    /// <summary>A command's parameter, counted from 1, times a scale and rounded.</summary>
    public int Parameter(int number, int scale = 1, int ifNaN = 0)
    {
        int offset = Layout.CommandFirstParameter + ((number - 1) * sizeof(float));
        if (Id == MessageId.CommandInt && number is 5 or 6)
        {
            return Int32At(offset);
        }

        // On nanoCLR a NaN is greater than any number, so it must not reach a comparison.
        float value = BitConverter.ToSingle(_bytes, PayloadAt + offset);
        if (float.IsNaN(value))
        {
            return ifNaN;
        }

        bool isNegative = value < 0;
        float magnitude = (isNegative ? -value : value) * scale;
        int rounded = magnitude > LargestNumber ? LargestNumber : (int)(magnitude + 0.5f);
        return isNegative ? -rounded : rounded;
    }
}
