using System;

namespace ThermalBridge.Tests.Library;

[TestClass]
public class NativeCrc32Tests
{
    // The well-known CRC-32 of this sentence.
    private const string Sentence = "The quick brown fox jumps over the lazy dog";
    private const uint SentenceCrc = 0x414FA339;

    [TestMethod]
    public void ACrcThatCannotResumeStillSumsAMessageCutAnywhereAndLeavesItAsItWas()
    {
        var native = new Engine();
        byte[] bytes = Ascii.Bytes(Sentence);
        for (int cut = 0; cut <= bytes.Length; cut++)
        {
            Assert.AreEqual(SentenceCrc, native.Append(native.Append(0, bytes, 0, cut), bytes, cut, bytes.Length - cut));
        }

        CollectionAssert.AreEqual(Ascii.Bytes(Sentence), bytes);
    }

    [TestMethod]
    public void OnlyOneThatGivesTheKnownAnswerIsUsed()
    {
        Engine[] engines = { new(), new() { WrongBits = 1 }, new() { Throws = true } };
        foreach (Engine engine in engines)
        {
            bool isGood = engine == engines[0];
            Assert.AreEqual(isGood, engine.TryInstall());
            engine.Calls = 0;

            Assert.AreEqual(SentenceCrc, Crc32.Append(0, Ascii.Bytes(Sentence), 0, Sentence.Length));
            Assert.AreEqual(isGood, engine.Calls > 0);
        }
    }

    private sealed class Engine : NativeCrc32
    {
        public uint WrongBits { get; set; }

        public bool Throws { get; set; }

        public int Calls { get; set; }

        protected override uint Compute(byte[] buffer, int offset, int count)
        {
            Calls++;
            return Throws ? throw new NotSupportedException() : Crc32.AppendByBits(0, buffer, offset, count) ^ WrongBits;
        }
    }
}
