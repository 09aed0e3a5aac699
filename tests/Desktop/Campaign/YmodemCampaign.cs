using CsCheck;

namespace ThermalBridge.Tests.Campaign;

[TestClass]
public class YmodemCampaign
{
    private const byte Ack = 0x06;
    private const byte Nak = 0x15;
    private const byte Request = 0x43;

    [TestMethod]
    public void AnyAnswersEndInOneFinalLineAndAWorkingConsole()
    {
        Gen<byte> answer = Gen.Frequency<byte>((5, Gen.OneOfConst<byte>(Ack, Ack, Nak, Request, 0x18)), (1, Gen.Byte));
        Campaign.Check(Gen.Select(answer.Array[0, 40], Gen.Int[0, 3000], Campaign.StartMs), 150, given =>
        {
            Bench bench = Start(new byte[given.Item2], given.Item3);
            foreach (byte value in given.Item1.Prepend(Request).TakeWhile(_ => !HasLeft(bench)))
            {
                bench.Host.Send([value]);
                bench.RunFor(120);
                bench.Host.Data.Clear();
            }

            Finish(bench);
        });
    }

    [TestMethod]
    public void OverALossyLineOkMeansThatTheReceiverHasTheFile()
    {
        Gen<int> mishap = Gen.Frequency<int>((6, Gen.Const(0)), (3, Gen.Int[1, 3]));
        Campaign.Check(Gen.Select(Gen.Byte.Array[0, 4500], mishap.Array[40], Campaign.StartMs), 150, given =>
        {
            (byte[] file, int[] mishaps, int startMs) = given;
            Bench bench = Start(file, startMs);
            var received = new List<byte>();
            int nextBlock = 0;
            bool hasEnded = false;
            byte[] answer = [Request];
            for (int round = 0; round < 200 && !HasLeft(bench); round++)
            {
                // 1 damages the block, 2 loses the answer and 3 garbles it. The receiver asks again after a silence.
                int fate = round == 0 ? 0 : mishaps[round % mishaps.Length];
                bench.Host.Send(fate == 2 ? [] : fate == 3 ? [0x7E] : answer);
                bench.RunFor(150);
                byte[] frame = bench.Host.TakeData();
                if (frame is [0x04])
                {
                    (hasEnded, answer) = (true, [Ack, Request]);
                }
                else if (frame.Length < 133 || fate == 1)
                {
                    answer = [nextBlock <= 1 || hasEnded ? Request : Nak];
                }
                else
                {
                    received.AddRange(frame[1] == nextBlock && nextBlock > 0 && !hasEnded ? frame[3..^2] : []);
                    nextBlock += frame[1] == nextBlock ? 1 : 0;
                    answer = frame[1] == 0 && !hasEnded ? [Ack, Request] : [Ack];
                }
            }

            if (Finish(bench)[0] == 'o')
            {
                Assert.IsTrue(hasEnded);
                CollectionAssert.AreEqual(file, received.Take(file.Length).ToArray());
            }
        });
    }

    private static Bench Start(byte[] file, int startMs)
    {
        var bench = new Bench("none", false, startMs);
        bench.Images.Put("A.JPG", file);
        bench.Host.Type("send A.JPG ymodem\r\n");
        bench.RunFor(20);
        bench.Host.IsBinary = true;
        return bench;
    }

    /// <summary>Whether the sender has sent its last byte of the protocol.</summary>
    private static bool HasLeft(Bench bench) => ((App.Console.YmodemJob)bench.Bridge.Payload.Jobs.Current).IsParting;

    private static string Finish(Bench bench)
    {
        for (long startUs = bench.Clock.NowUs; !HasLeft(bench); bench.Bridge.Turn())
        {
            Assert.IsLessThan(35_000, bench.MsSince(startUs));
        }

        bench.Host.IsBinary = false;
        string reply = bench.AwaitReply();
        Campaign.AssertNoException(bench);
        bench.Check("echo", "ok echo=off");
        return reply;
    }
}
